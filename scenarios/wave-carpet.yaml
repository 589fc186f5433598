# A wave carpet in place of the floats of bundala-resort.yaml, after Lehmann, Elandt, Shakeri and Alam. Only a tank
# model was ever built, so every dimension here is assumed.
format: 2
name: Bundala carpet
seed: 1
site: {depth_m: 8, density_kg_m3: 1025, utc_offset: "+05:30"}

sea:                       # monthly means from January (Manohara, Weerathna and Liyanage, Table 11)
  type: monthly            # for a buoy's file, replace this section by {type: record, file: 46035h2016.txt}
  hs_m: [1.34, 1.37, 1.56, 1.78, 2.54, 2.86, 2.35, 2.12, 1.89, 1.78, 1.56, 1.45]
  tp_s: [11.23, 11.46, 11.21, 10.78, 10.62, 9.89, 9.92, 10.34, 10.67, 10.93, 10.46, 10.89]

converters:
  - type: carpet
    length_m: 30           # along the waves' direction
    width_m: 3
    stiffness_pa_m: 14000  # per square metre; it must exceed rho g to be stable
    pumps: 6               # double-acting, spread evenly
    bore_m: 0.5
    limits: {stroke_m: 4, anchor_n: 600000}   # assumed, for 'wavelift storm'

reservoir:
  lift_m: 6                # from the sea to the pipes' outlets
  head_m: 5                # on the turbine
  density_kg_m3: 1000
  chambers:
    - {name: tank, capacity_m3: 200, initial_m3: 100}

units:
  - name: kaplan
    chamber: tank
    flow_m3_s: 0.151       # 6.4 kW
    turbine_efficiency: 0.91
    generator_efficiency: 0.95
    # Runs while the inflow, averaged over ten minutes, is at least the turbine's flow.
    control: {type: inflow, threshold_m3_s: 0.151, window_s: 600}

load:                      # an assumed resort: kW for each hour from local midnight
  type: daily
  kw: [2, 2, 2, 2, 2, 2, 3, 4, 4, 4, 6, 6, 5, 4, 4, 4, 4, 5, 7, 8, 8, 7, 5, 3]
