# A funnel with a variable duct turbine for the resort of bundala-resort.yaml, after Jagath-Kumara and Dias. The
# turbine was never built, so its sizes and all of its coefficients are assumed. It stores nothing.
format: 2
name: Bundala funnel
seed: 1
site: {depth_m: 8, density_kg_m3: 1025, utc_offset: "+05:30"}

sea:                       # monthly means from January (Manohara, Weerathna and Liyanage, Table 11)
  type: monthly            # for a buoy's file, replace this section by {type: record, file: 46035h2016.txt}
  hs_m: [1.34, 1.37, 1.56, 1.78, 2.54, 2.86, 2.35, 2.12, 1.89, 1.78, 1.56, 1.45]
  tp_s: [11.23, 11.46, 11.21, 10.78, 10.62, 9.89, 9.92, 10.34, 10.67, 10.93, 10.46, 10.89]

converters:
  - type: funnel
    entrance_m: 30
    tunnel_m: 10
    angle_deg: 45
    exit_m: 30             # of the diffuser
    turbine: {rated_kw: 6.4, radius_m: 1.5, ducts: 4, duct_height_m: 0.75, sill_m: -1.5}
    limits: {rotor_speed_rpm: 30, duct_pressure_pa: 100000}   # assumed, for 'wavelift storm'

load:                      # an assumed resort: kW for each hour from local midnight
  type: daily
  kw: [2, 2, 2, 2, 2, 2, 3, 4, 4, 4, 6, 6, 5, 4, 4, 4, 4, 5, 7, 8, 8, 7, 5, 3]
