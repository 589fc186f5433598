package org.wavelift.sea.waves;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The twin of {@link InverseFft}'s loops in SIMD lanes, line for line. */
final class VectorFft extends InverseFft {
    private static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() > LANES ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final int STRIDE = SPECIES.length();

    private VectorFft() {
        super(LANES);
    }

    /** Returns the supertype, so that verifying a caller does not load this class. */
    static InverseFft create() {
        return new VectorFft();
    }

    @Override
    void pack(float[] d, int a, int b, float cosine, float sine) {
        for (int i = 0; i < LANES; i += STRIDE) {
            FloatVector aRe = FloatVector.fromArray(SPECIES, d, a + i);
            FloatVector aIm = FloatVector.fromArray(SPECIES, d, a + LANES + i);
            FloatVector bRe = FloatVector.fromArray(SPECIES, d, b + i);
            FloatVector bIm = FloatVector.fromArray(SPECIES, d, b + LANES + i);
            FloatVector sumRe = aRe.add(bRe);
            FloatVector sumIm = aIm.sub(bIm);
            FloatVector gapRe = aRe.sub(bRe);
            FloatVector gapIm = aIm.add(bIm);
            FloatVector re = gapRe.mul(sine).add(gapIm.mul(cosine));
            FloatVector im = gapRe.mul(cosine).sub(gapIm.mul(sine));
            sumRe.sub(re).intoArray(d, a + i);
            sumIm.add(im).intoArray(d, a + LANES + i);
            sumRe.add(re).intoArray(d, b + i);
            im.sub(sumIm).intoArray(d, b + LANES + i);
        }
    }

    @Override
    void butterfly(float[] d, int a, int b, float cosine, float sine) {
        for (int i = 0; i < LANES; i += STRIDE) {
            FloatVector aRe = FloatVector.fromArray(SPECIES, d, a + i);
            FloatVector aIm = FloatVector.fromArray(SPECIES, d, a + LANES + i);
            FloatVector bRe = FloatVector.fromArray(SPECIES, d, b + i);
            FloatVector bIm = FloatVector.fromArray(SPECIES, d, b + LANES + i);
            FloatVector re = bRe.mul(cosine).sub(bIm.mul(sine));
            FloatVector im = bRe.mul(sine).add(bIm.mul(cosine));
            aRe.sub(re).intoArray(d, b + i);
            aIm.sub(im).intoArray(d, b + LANES + i);
            aRe.add(re).intoArray(d, a + i);
            aIm.add(im).intoArray(d, a + LANES + i);
        }
    }
}
