package org.wavelift.hydro;

import org.hipparchus.complex.Complex;

/** The Hankel function J0 + i Y0, by Abramowitz and Stegun's polynomials 9.4.1 to 9.4.3, to 1e-7. */
final class Hankel {
    private static final double[] J = {1, -2.2499997, 1.2656208, -0.3163866, 0.0444479, -0.0039444, 0.00021};
    private static final double[] Y = {
        0.36746691, 0.60559366, -0.74350384, 0.25300117, -0.04261214, 0.00427916, -0.00024846
    };
    private static final double[] SIZE = {
        0.79788456, -0.00000077, -0.0055274, -0.00009512, 0.00137237, -0.00072805, 0.00014476
    };
    private static final double[] PHASE = {
        -0.78539816, -0.04166397, -0.00003954, 0.00262573, -0.00054125, -0.00029333, 0.00013558
    };

    private Hankel() {}

    private static double polynomial(double[] terms, double x) {
        double sum = 0;
        for (int i = terms.length - 1; i >= 0; i--) {
            sum = sum * x + terms[i];
        }
        return sum;
    }

    static Complex of(double x) {
        if (x <= 3) {
            double j = polynomial(J, x * x / 9);
            return new Complex(j, 2 / Math.PI * StrictMath.log(x / 2) * j + polynomial(Y, x * x / 9));
        }
        double size = polynomial(SIZE, 3 / x) / Math.sqrt(x);
        double phase = x + polynomial(PHASE, 3 / x);
        return new Complex(size * StrictMath.cos(phase), size * StrictMath.sin(phase));
    }
}
