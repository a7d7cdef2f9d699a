# The set-up of "Integrated Dynamic Routing of LSPs in IP over WDM Networks".
simulation:
  wavelengths: 8
  wavelength_units: 10
  min_units: 1
  max_units: 6
  classes:
    - {share: 0.4, unprotected_fibers: 0}
    - {share: 0.3, unprotected_fibers: 1}
    - {share: 0.3, unprotected_fibers: 2}
