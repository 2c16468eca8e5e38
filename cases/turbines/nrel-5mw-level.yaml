# The NREL 5 MW as chapter 7 of Holtslag (2016) runs it, so that only turbulence loads the rotor unevenly: no tilt and no tower effect.
version: 1
base: nrel-5mw
name: nrel-5mw-level
rotor:
  tilt: 0
  overhang: 10.5               # ours, for 5.02: it gives the tips back the clearance from the tower that the tilt gave them
aerodynamics: {tower_blockage: false, tower_shadow: false}
