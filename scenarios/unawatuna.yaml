# The lever pump at Unawatuna, Sri Lanka, as Manohara, Weerathna and Liyanage designed it in "Harnessing wave energy
# for sustainable and resilient power generation in Sri Lanka". They compute a plant factor of 0.58 by hand; in
# simulated waves the floats pump too little to start the unit. bundala-resort.yaml is a design that works.
format: 2
name: Unawatuna, as published
seed: 1
site: {depth_m: 8, density_kg_m3: 1025, utc_offset: "+05:30"}

sea:                       # monthly means from January, from the paper's Table 14
  type: monthly
  hs_m: [1.03, 1.21, 1.46, 2.12, 2.83, 2.78, 2.67, 2.25, 1.87, 1.65, 1.45, 1.32]
  # The paper does not say which period it gives; the peak period is assumed.
  tp_s: [11.31, 11.42, 10.98, 10.78, 10.65, 10.34, 10.72, 10.32, 10.48, 10.62, 10.83, 10.78]

converters:
  - type: float
    count: 3
    hull: {shape: hemisphere, radius_m: 1.088}
    mass_kg: 1166          # the float and half of its arm
    drag_coefficient: 0.42
    lever_ratio: 3         # the float moves three times as far as the piston
    pump: {action: double, bore_m: 0.796, rod_m: 0.04, stroke_m: 1.0}
    pipe: {diameter_m: 0.12, length_m: 0}   # the paper's pipe has no length, which flatters it
    limits:                # assumed, for 'wavelift storm'; replace them with your own parts' ratings
      end_stop_n: 300000
      rod_tension_n: 295000   # the rod's area at 235 MPa
      rod_length_m: 1.5    # unsupported, for buckling
      anchor_n: 250000
      slamming_pa: 200000
      pump_pressure_pa: 1000000
      pipe_pressure_pa: 1000000
      fatigue: {strength_pa: 71e6}   # the range of stress that a threaded or welded rod bears 2 million times

reservoir:
  lift_m: 6
  head_m: 5
  density_kg_m3: 1000      # treated water in a closed loop
  chambers:
    - {name: tank, capacity_m3: 200, initial_m3: 100}   # assumed: the paper gives no volume

units:
  - name: kaplan
    chamber: tank
    flow_m3_s: 0.151
    turbine_efficiency: 0.91
    generator_efficiency: 0.95
    # To run in batches instead: {type: level, start_m3: 180, stop_m3: 20}
    control: {type: inflow, threshold_m3_s: 0.151, window_s: 600}

load:                      # assumed: the paper gives no load. kW for each hour from midnight
  type: daily
  kw: [2, 2, 2, 2, 2, 2, 3, 4, 4, 4, 6, 6, 5, 4, 4, 4, 4, 5, 7, 8, 8, 7, 5, 3]
