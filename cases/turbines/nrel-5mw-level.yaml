# The NREL 5 MW as chapter 7 of Holtslag (2016) runs it, so that only turbulence loads the rotor unevenly: no tilt and no tower effect.
version: 1
base: nrel-5mw
name: nrel-5mw-level
rotor: {tilt: 0}
aerodynamics: {tower_blockage: false, tower_shadow: false}
