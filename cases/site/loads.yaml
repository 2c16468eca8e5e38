# Lifetime loads of the NREL 5 MW turbine in the synthetic climate of site.yaml. First run:
#   loadsim site cases/site/site.yaml --out results/site
version: 1
turbine: nrel-5mw
climate: ../../results/site/climate.yaml    # speeds, stabilities, jets, and the site's turbulence constants

# Coarse, to run in seconds. For figures to rely on, step the speed by 1, take 6 seeds or more, and add values of zeta.
sets:
  - name: iec
    wind_speed: {from: 4, to: 25, step: 3}
    seeds: 2
    shear: power-law
    turbulence: {model: iec, category: C}

  - name: stability
    wind_speed: {from: 4, to: 25, step: 3}
    zeta: [-2, -0.5, 0, 0.5, 2]
    seeds: 2
    shear: diabatic
    turbulence: {model: stability, equivalent: true}
