package org.wavelift.hydro;

import java.util.List;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.hipparchus.complex.Complex;
import org.hipparchus.special.BesselJ;
import org.wavelift.sea.Water;

/** What the time domain needs of a hull's coefficients: the radiation fit, and excitation at any frequency. */
public final class Hydrodynamics {
    private final Radiation radiation;
    private final PolynomialSplineFunction real;
    private final PolynomialSplineFunction imaginary;

    /**
     * Fits and interpolates a table.
     *
     * @param table at least two rows, by rising frequency
     * @param stiffness rho g times the waterplane's area, N/m, which is the excitation of an endless wave
     */
    public Hydrodynamics(List<Coefficients> table, double stiffness) {
        radiation = RadiationFit.of(table);
        double[] omegas = new double[table.size() + 1];
        double[] reals = new double[omegas.length];
        double[] imaginaries = new double[omegas.length];
        reals[0] = 1;
        for (int i = 1; i < omegas.length; i++) {
            Coefficients row = table.get(i - 1);
            omegas[i] = row.omega();
            reals[i] = row.excitation().getReal() / stiffness;
            imaginaries[i] = row.excitation().getImaginary() / stiffness;
        }
        real = new SplineInterpolator().interpolate(omegas, reals);
        imaginary = new SplineInterpolator().interpolate(omegas, imaginaries);
    }

    /** Above this, in rad/s, waves exert no force. */
    public double highestOmega() {
        return real.getKnots()[real.getN()];
    }

    public Radiation radiation() {
        return radiation;
    }

    /** The mean of a wave over a round waterplane, 2 J1(k r) / (k r); none above the table. */
    public double meanSurface(double omega, Water water, double radius) {
        double x = water.waveNumber(omega) * radius;
        return real.isValidPoint(omega) ? 2 * BesselJ.value(1, x) / x : 0;
    }

    /** The excitation force over the hydrostatic stiffness, per metre of wave; none above the table. */
    public Complex equivalentHeight(double omega) {
        return real.isValidPoint(omega) ? new Complex(real.value(omega), imaginary.value(omega)) : Complex.ZERO;
    }
}
