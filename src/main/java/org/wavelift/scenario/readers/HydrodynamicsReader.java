package org.wavelift.scenario.readers;

import static org.wavelift.core.Physics.GRAVITY;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.wavelift.core.Finding;
import org.wavelift.core.Physics;
import org.wavelift.core.Text;
import org.wavelift.hydro.CoefficientTable;
import org.wavelift.hydro.Coefficients;
import org.wavelift.hydro.Hull;
import org.wavelift.input.InputException;
import org.wavelift.input.bem.BemFiles;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;
import org.wavelift.sea.Water;

/** Reads a float's {@code hydrodynamics} section, and checks the file against the hull. */
final class HydrodynamicsReader {
    /** The excitation of long waves may differ from the hull's stiffness by this factor. */
    private static final double MISMATCH = 1.5;

    static final Form FORM = new Form(FileKeys.NAMED);
    private static final Key<Double> SCALE =
            FORM.assumed("length_scale_m", Kind.number(1e-3, 1e3), 1, "WAMIT's ULEN, unless its `.out` file says");

    private HydrodynamicsReader() {}

    static CoefficientTable read(Section section, Hull hull, double draft, Water water) {
        Path file = section.reading().file(section, FileKeys.FILE);
        section.reading().inputs.addAll(BemFiles.parts(file));
        Consumer<String> notes =
                note -> section.reading().notes.add(Finding.Code.INPUT_MENDED.says(file + ": " + note));
        CoefficientTable table = CoefficientTable.clean(
                BemFiles.read(
                        file,
                        water.density(),
                        stated -> stated.map(ulen -> section.get(SCALE, ulen, false))
                                .orElseGet(() -> section.get(SCALE))),
                hull.widest(draft),
                notes);
        List<Coefficients> rows = table.table();
        if (rows.size() < CoefficientTable.FEWEST_ROWS
                || rows.stream().allMatch(row -> row.damping() == 0)
                || rows.get(rows.size() - 1).addedMass() == 0) {
            throw InputException.in(
                    file,
                    "has " + rows.size() + " usable frequencies of heave; expected at least "
                            + CoefficientTable.FEWEST_ROWS + ", with added mass and damping");
        }
        Coefficients longest = rows.get(0);
        double ratio =
                longest.excitation().norm() / (water.density() * GRAVITY * Physics.circleArea(2 * hull.radius(draft)));
        boolean longWave = water.waveNumber(longest.omega()) * Math.max(draft, hull.widest(draft)) < 0.05;
        if (ratio > MISMATCH || (longWave && ratio < 1 / MISMATCH)) {
            throw InputException.in(
                    file,
                    "its longest wave pushes " + Text.rounded(ratio, 2)
                            + " times as hard as this hull's waterplane allows; expected results for the same hull and draft (for WAMIT, set length_scale_m to ULEN)");
        }
        if (rows.get(rows.size() - 1).damping()
                > 0.9 * rows.stream().mapToDouble(Coefficients::damping).max().orElseThrow()) {
            notes.accept("its frequencies end at " + Text.rounded(table.highestOmega(), 3)
                    + " rad/s, before the damping falls; shorter waves are taken to exert no force");
        }
        return table;
    }
}
