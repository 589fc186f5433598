package org.wavelift.sea.waves;

import java.util.function.DoubleFunction;
import org.hipparchus.complex.Complex;
import org.wavelift.sea.Water;

/** A quantity that is linear in the waves, as its complex amplitude per metre of wave amplitude. */
public final class Response {
    final Water water;
    final DoubleFunction<Complex> transfer;
    final BinTable real;
    final BinTable imaginary;
    final BinTable waveNumber;

    /** Whether the signal rides on the water level, as a height does and a velocity does not. */
    final boolean followsLevel;

    final int bins;

    private Response(Water water, DoubleFunction<Complex> transfer, boolean followsLevel) {
        this(water, transfer, followsLevel, Integer.MAX_VALUE);
    }

    private Response(Water water, DoubleFunction<Complex> transfer, boolean followsLevel, int bins) {
        this.bins = bins;
        this.water = water;
        this.transfer = transfer;
        this.followsLevel = followsLevel;
        real = new BinTable(omega -> transfer.apply(omega).getReal());
        imaginary = new BinTable(omega -> transfer.apply(omega).getImaginary());
        waveNumber = new BinTable(water::waveNumber);
    }

    /** The same, where it is known to vanish above a frequency, so that shorter waves need not be made. */
    public Response upTo(double omega) {
        return new Response(water, transfer, followsLevel, (int) (omega / BinTable.omega(1)) + 2);
    }

    /** A height above the mean water level, given by its transfer function of angular frequency. */
    public static Response height(Water water, DoubleFunction<Complex> transfer) {
        return new Response(water, transfer, true);
    }

    /** Any quantity that the water level leaves alone. */
    public static Response of(Water water, DoubleFunction<Complex> transfer) {
        return new Response(water, transfer, false);
    }

    /** The water's velocity down-wave, at a depth below the mean surface. */
    public static Response horizontalVelocity(Water water, double below) {
        return new Response(water, omega -> new Complex(orbit(water, omega, below, 1)), false);
    }

    public static Response verticalVelocity(Water water, double below) {
        return new Response(water, omega -> new Complex(0, -orbit(water, omega, below, -1)), false);
    }

    /** w cosh or sinh of k (h - below), over sinh kh, in a form that holds for any depth. */
    private static double orbit(Water water, double omega, double below, int sign) {
        double k = water.waveNumber(omega);
        double at = Math.min(below, water.depth());
        return omega
                * (StrictMath.exp(-k * at) + sign * StrictMath.exp(-k * (2 * water.depth() - at)))
                / -StrictMath.expm1(-2 * k * water.depth());
    }

    /** The surface itself. */
    public static Response elevation(Water water) {
        return height(water, omega -> Complex.ONE);
    }
}
