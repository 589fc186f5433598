package org.wavelift.scenario.readers;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wavelift.converter.Converter;
import org.wavelift.converter.KnownInflow;
import org.wavelift.scenario.keys.Form;
import org.wavelift.scenario.keys.Key;
import org.wavelift.scenario.keys.Kind;
import org.wavelift.scenario.keys.Section;

/** Reads the {@code converters} list. A new type of converter is one more line in {@link #TYPES}. */
public final class ConverterReader {
    private interface Reader {
        Converter read(Section converter, String name, Site site);
    }

    private record Type(String name, Form keys, Reader reader) {}

    private static final Form NAMED = new Form();
    private static final Key<String> NAME =
            NAMED.usual("name", Kind.TEXT, new Key.Derived("its type"), "In the outputs");

    private static final Form INFLOW = new Form();
    private static final Key<Double> FLOW =
            INFLOW.required("flow_m3_s", Kind.number(0, 1e4), "A known flow, in place of pumps");

    private static final List<Type> TYPES = List.of(
            new Type("float", FloatReader.FORM, FloatReader::read),
            new Type("carpet", CarpetReader.FORM, CarpetReader::read),
            new Type("funnel", FunnelReader.FORM, FunnelReader::read),
            new Type("matrix", MatrixReader.FORM, MatrixReader::read),
            new Type("inflow", INFLOW, (converter, name, site) -> new KnownInflow(name, converter.get(FLOW))));

    public static final Kind<Section> KIND = Kind.oneOf(
            "type",
            TYPES.stream().map(type -> new Form(type.name, NAMED, type.keys)).toArray(Form[]::new));

    private ConverterReader() {}

    public static List<Converter> read(List<Section> sections, Site site) {
        Set<String> names = new HashSet<>();
        return sections.stream()
                .flatMap(each -> TYPES.stream()
                        .filter(type -> type.name.equals(each.kind()))
                        .map(type -> type.reader.read(each, each.uniqueName(NAME, names, type.name), site)))
                .toList();
    }
}
