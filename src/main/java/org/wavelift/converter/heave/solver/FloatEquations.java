package org.wavelift.converter.heave.solver;

import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.wavelift.core.Physics;
import org.wavelift.sea.waves.SignalWindow;

/**
 * One float as a hybrid system: smooth equations within a mode, a margin that reaches zero where the mode ends, and
 * a rule for the mode that follows. A mode is the piston's direction (or none) and whether the pipe's water is moving
 * by itself: coasting ahead of the piston, or flowing out of the vessel.
 */
final class FloatEquations implements OrdinaryDifferentialEquation {
    static final int HEAVE = 0;
    static final int VELOCITY = 1;
    static final int FLOW = 2;
    static final int AIR = 3;

    /** Then one entry for each of {@link Lanes.Total}, and two for each radiation mode. */
    static final int TOTALS = 4;

    static final int MODES = TOTALS + Lanes.Total.values().length;

    /** Each mode starts with at least this margin, so that time always advances. */
    private static final double SLACK = 1e-8;

    private final FloatModel model;
    private final SignalWindow excitation;
    private double staticPressure;
    private int direction;
    private boolean waterRunsFree;

    /** The forces at one instant, with all but the pump's summed as {@code net}. */
    private record Forces(double buoyancy, double memory, double drag, double waterVelocity, double net) {}

    FloatEquations(FloatModel model, SignalWindow excitation) {
        this.model = model;
        this.excitation = excitation;
    }

    static int indexOf(Lanes.Total total) {
        return TOTALS + total.ordinal();
    }

    double staticPressure() {
        return staticPressure;
    }

    void setStaticPressure(double pressure) {
        staticPressure = pressure;
    }

    @Override
    public int getDimension() {
        return MODES + 2 * model.modes.size();
    }

    private Forces forces(double time, double[] y) {
        excitation.seek(time);
        double draft = model.draft(excitation.value(0), y[HEAVE]);
        double water = excitation.rate(0);
        double buoyancy = model.netBuoyancy(model.device.hull().volume(draft));
        double drag = model.dragPerSpeed(draft, y[VELOCITY] - water) * (y[VELOCITY] - water);
        double memory = 0;
        for (int i = 0; i < model.modes.size(); i++) {
            memory += model.modes.get(i).force(y[MODES + 2 * i], y[MODES + 2 * i + 1]);
        }
        return new Forces(
                buoyancy,
                memory,
                drag,
                water,
                buoyancy - memory - drag - model.device.damper() * y[VELOCITY] + model.bufferForce(y[HEAVE]));
    }

    private double pistonFlow(double[] y) {
        return model.sweep(direction) * direction * y[VELOCITY];
    }

    /** At the pipe's outlet. */
    double flow(double[] y) {
        return Math.max(0, waterRunsFree ? y[FLOW] : model.vessel == null ? pistonFlow(y) : 0);
    }

    private double pipeLoss(double flow) {
        return model.resistance.at(flow) * flow;
    }

    /** The pressure behind the delivery valve. */
    private double pressure(double net, double[] y) {
        if (model.vessel != null) {
            return Math.max(0, model.vessel.pressure(y[AIR]));
        }
        if (waterRunsFree) {
            return 0;
        }
        // The column rides on the piston, so the two share the force that is left.
        double sweep = direction == 0 ? 0 : model.sweep(direction);
        double steady = staticPressure + pipeLoss(flow(y));
        double acceleration = (direction * net - sweep * steady) / (model.inertia + sweep * sweep * model.inertance);
        return steady + model.inertance * sweep * acceleration;
    }

    double pumpForce(double time, double[] y) {
        double net = forces(time, y).net();
        double pressure = pressure(net, y);
        return direction == 0
                ? -Math.min(Math.max(net, -model.sweepDown * pressure), model.sweepUp * pressure)
                : -direction * model.sweep(direction) * pressure;
    }

    @Override
    public double[] computeDerivatives(double time, double[] y) {
        Forces forces = forces(time, y);
        double pressure = pressure(forces.net(), y);
        double velocity = y[VELOCITY];
        double flow = flow(y);
        double[] rates = new double[y.length];
        if (direction != 0) {
            rates[HEAVE] = velocity;
            rates[VELOCITY] = (forces.net() - direction * model.sweep(direction) * pressure) / model.inertia;
        }
        if (waterRunsFree) {
            rates[FLOW] = (pressure - staticPressure - pipeLoss(flow)) / model.inertance;
        }
        if (model.vessel != null) {
            double growth = flow - pistonFlow(y);
            rates[AIR] = y[AIR] >= model.vessel.slackVolume() ? Math.min(0, growth) : growth;
        }
        for (int i = 0; i < model.modes.size(); i++) {
            int at = MODES + 2 * i;
            rates[at] = y[at + 1];
            rates[at + 1] = model.modes.get(i).acceleration(velocity, y[at], y[at + 1]);
        }
        rates[indexOf(Lanes.Total.DELIVERED)] = flow;
        rates[indexOf(Lanes.Total.WAVE_WORK)] = forces.buoyancy() * velocity - forces.drag() * forces.waterVelocity();
        rates[indexOf(Lanes.Total.RADIATION)] = forces.memory() * velocity;
        rates[indexOf(Lanes.Total.DRAG)] = forces.drag() * (velocity - forces.waterVelocity());
        rates[indexOf(Lanes.Total.DAMPER)] = model.device.damper() * velocity * velocity;
        rates[indexOf(Lanes.Total.PIPE)] = pipeLoss(flow) * flow;
        return rates;
    }

    /** Positive while the present mode holds. */
    double margin(double time, double[] y) {
        double net = forces(time, y).net();
        double pressure = pressure(net, y);
        double piston = direction == 0
                ? Math.min(hold(1, net, pressure, y), hold(-1, net, pressure, y))
                : Math.min(direction * y[VELOCITY], model.travel - direction * y[HEAVE]);
        double water;
        if (model.vessel != null) {
            water = waterRunsFree ? y[FLOW] : (staticPressure - pressure) / Physics.ATMOSPHERE_PA;
        } else if (model.inertance > 0) {
            water = waterRunsFree ? y[FLOW] - pistonFlow(y) : pressure / Physics.ATMOSPHERE_PA;
        } else {
            water = 1;
        }
        return Math.min(piston, water) + SLACK;
    }

    /** By how much, in weights of the float, the valve or the end stop keeps a still piston from going one way. */
    private double hold(int way, double net, double pressure, double[] y) {
        return way * y[HEAVE] >= model.travel ? 1 : (model.sweep(way) * pressure - way * net) / model.device.weight();
    }

    /** Picks the mode that holds from here on, and puts the state exactly on its constraints. */
    void settle(double time, double[] y) {
        y[FLOW] = flow(y);
        if (direction * y[VELOCITY] <= 0) {
            y[VELOCITY] = 0;
        }
        if (direction * y[HEAVE] >= model.travel) {
            y[indexOf(Lanes.Total.END_STOPS)] += 0.5 * model.inertia * y[VELOCITY] * y[VELOCITY];
            y[indexOf(Lanes.Total.IMPACTS)]++;
            y[HEAVE] = direction * model.travel;
            y[VELOCITY] = 0;
        }
        if (y[VELOCITY] == 0) {
            direction = 0;
        }
        double net = forces(time, y).net();
        if (model.vessel != null) {
            waterRunsFree = y[FLOW] > 0 || pressure(net, y) > staticPressure;
        } else if (model.inertance > 0) {
            waterRunsFree = y[FLOW] > pistonFlow(y);
            if (!waterRunsFree) {
                y[FLOW] = pistonFlow(y);
                waterRunsFree = pressure(net, y) < 0;
            }
        }
        if (direction == 0) {
            double pressure = pressure(net, y);
            direction = hold(1, net, pressure, y) < 0 ? 1 : hold(-1, net, pressure, y) < 0 ? -1 : 0;
        }
    }
}
