# The scenario as Wavelift understood it. Values marked "assumed" are
# defaults that are assumptions: replace them with what you know of your site.
format: 1
name: "Bundala, as published"
start: 2025-01-01
duration: 2d
seed: 1
site:
  depth_m: 8
  density_kg_m3: 1025
  utc_offset: "+05:30"
  max_hs_over_depth: 0.6  # assumed
sea:
  type: monthly
  hs_m: [1.34, 1.37, 1.56, 1.78, 2.54, 2.86, 2.35, 2.12, 1.89, 1.78, 1.56, 1.45]
  tp_s: [11.23, 11.46, 11.21, 10.78, 10.62, 9.89, 9.92, 10.34, 10.67, 10.93, 10.46, 10.89]
  gamma: 3.3  # assumed
  variability: 0.25  # assumed
  persistence_h: 48  # assumed
  period_exponent: 0.25  # assumed
converters:
  - type: float
    name: float
    count: 3
    hull:
      shape: hemisphere
      radius_m: 1.088
    spacing_m: 10.9  # assumed
    mass_kg: 1166
    drag_coefficient: 0.42
    damper_n_s_m: 0
    lever_ratio: 3
    pump:
      action: double
      bore_m: 0.796
      rod_m: 0.04
      stroke_m: 1.0
    pipe:
      diameter_m: 0.12
      length_m: 0
      roughness_m: 0
      air_vessel_m3: 0
    structure:
      buffer_n_m: 9400000  # assumed
      side_drag_coefficient: 1  # assumed
      side_inertia_coefficient: 1.5  # assumed
      slam_coefficient: 5  # assumed
    limits:
      end_stop_n: 300000
      rod_tension_n: 295000
      anchor_n: 250000
      slamming_pa: 200000
      pump_pressure_pa: 1000000
      pipe_pressure_pa: 1000000
      rod_length_m: 1.5
      rod_modulus_pa: 2.0e11  # assumed
      buckling_safety: 2  # assumed
      fatigue:
        strength_pa: 71e6
        slope: 3  # assumed
        life_years: 20  # assumed
reservoir:
  lift_m: 6
  head_m: 5
  density_kg_m3: 1000
  chambers:
    - name: tank
      capacity_m3: 200
      initial_m3: 100
      depth_m: 0
      standby: false
units:
  - name: kaplan
    chamber: tank
    flow_m3_s: 0.151
    turbine: constant
    turbine_efficiency: 0.91
    generator_efficiency: 0.95
    standby: false
    control:
      type: inflow
      threshold_m3_s: 0.151
      window_s: 600
    start_up_s: 0
    min_run_s: 0
    min_rest_s: 0
load:
  type: constant
  kw: 3
  months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
  off_season_share: 0
  scatter: 0
  yearly_growth: 0
solver:
  type: fast
  refinement: 1
output:
  plant_interval_s: 600
storm:
  surge_m: 0  # assumed
  quantile: 0.9  # assumed
  period_scatter: 0.1  # assumed
  gamma: 3.3  # assumed
design:
  method: lever
  wave_height_m: 1.5  # assumed
  wave_period_s: 10  # assumed
  arm_mass_kg: 20  # assumed
economics:
  currency: USD
  per_rupee: 0.0146  # assumed
  device_cost: 10000  # assumed
  hull_cost_per_m3: 1000  # assumed
  pipe_cost_per_m: 20  # assumed
  reservoir_cost_per_m3: 40  # assumed
  diesel_cost_per_kw: 400  # assumed
  fuel_cost_per_l: 1  # assumed
  running_cost_share: 0.03  # assumed
  discount_rate: 0.08  # assumed
  life_years: 25  # assumed
  diesel_life_years: 10  # assumed
  diesel:
    idle_l_h_per_kw: 0.08  # assumed
    fuel_l_kwh: 0.25  # assumed
    co2_kg_l: 2.68  # assumed
