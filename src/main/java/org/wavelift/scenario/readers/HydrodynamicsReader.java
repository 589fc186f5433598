package org.wavelift.scenario.readers;

import java.nio.file.Path;
import org.wavelift.hydro.CoefficientTable;
import org.wavelift.hydro.Hull;
import org.wavelift.input.Journal;
import org.wavelift.input.bem.BemFiles;
import org.wavelift.input.bem.Results;
import org.wavelift.input.bem.Scrutiny;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;
import org.wavelift.sea.Water;

/** Reads a float's {@code hydrodynamics} section, and checks the file against the hull. */
final class HydrodynamicsReader {

    static final Form FORM = new Form(FileKeys.NAMED);
    private static final Key<Double> SCALE =
            FORM.assumed("length_scale_m", Kind.number(1e-3, 1e3), 1, "WAMIT's ULEN, unless its `.out` file says");

    private HydrodynamicsReader() {}

    static CoefficientTable read(Section section, Hull hull, double draft, Water water) {
        Path file = section.reading().file(section, FileKeys.FILE);
        section.reading().inputs.addAll(BemFiles.parts(file));
        Results results = BemFiles.read(
                file,
                water.density(),
                stated -> stated.map(ulen -> section.get(SCALE, ulen, false)).orElseGet(() -> section.get(SCALE)));
        Journal.Kept notes = new Journal.Kept();
        CoefficientTable table = new Scrutiny(file, hull, draft, water, notes).table(results);
        section.reading().notes.addAll(notes.findings(section.path()));
        return table;
    }
}
