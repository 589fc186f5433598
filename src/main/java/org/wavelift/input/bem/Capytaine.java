package org.wavelift.input.bem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.wavelift.hydro.Coefficients;
import org.wavelift.input.InputException;
import org.wavelift.input.netcdf.NetCdf;
import org.wavelift.input.netcdf.Variable;

/** Capytaine's dataset, in SI units with exp(-i w t). Its dimensions may come in any order. */
final class Capytaine {
    private Capytaine() {}

    static Results read(NetCdf data, double density) {
        Variable omega = data.get("omega");
        String frequency = omega.dimensions().get(0);
        double scale = density / data.find("rho").map(rho -> rho.values()[0]).orElse(1000.0);
        Map<String, Integer> at = new HashMap<>(
                Map.of("radiating_dof", heave(data, "radiating_dof"), "influenced_dof", heave(data, "influenced_dof")));
        Function<Variable, double[]> along = variable -> variable.values(
                variable.dimensions().stream()
                        .mapToInt(name -> at.getOrDefault(name, 0))
                        .toArray(),
                variable.dimensions().indexOf(frequency));
        double[] omegas = omega.values();
        double[] addedMass = along.apply(data.get("added_mass"));
        double[] damping = along.apply(data.get("radiation_damping"));
        List<Variable> forces = data.find("excitation_force")
                .map(List::of)
                .orElseGet(() -> List.of(data.get("diffraction_force"), data.get("Froude_Krylov_force")));
        double[][] excitation = new double[2][omegas.length];
        for (Variable force : forces) {
            for (int part = 0; part < 2; part++) {
                at.put("complex", part);
                double[] values = along.apply(force);
                for (int i = 0; i < omegas.length; i++) {
                    excitation[part][i] += values[i] * scale;
                }
            }
        }
        List<Coefficients> rows = IntStream.range(0, omegas.length)
                .mapToObj(i -> new Coefficients(
                        omegas[i],
                        addedMass[i] * scale,
                        damping[i] * scale,
                        new Complex(excitation[0][i], excitation[1][i])))
                .toList();
        return new Results(
                "Capytaine",
                rows,
                data.find("water_depth").stream()
                        .mapToDouble(depth -> BemFiles.depth(String.valueOf(depth.values()[0])))
                        .findFirst());
    }

    private static int heave(NetCdf data, String dimension) {
        List<String> names = data.get(dimension).texts();
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).matches("(?i)(.*__)?heave\\s*"))
                .findFirst()
                .orElseThrow(() ->
                        InputException.in(data.path(), "expected Heave among its " + dimension + ", found " + names));
    }
}
