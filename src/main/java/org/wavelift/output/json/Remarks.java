package org.wavelift.output.json;

import java.util.List;
import org.wavelift.converter.Converter;
import org.wavelift.converter.Portrait;
import org.wavelift.core.Finding;
import org.wavelift.core.Text;
import org.wavelift.engine.Model;

/** What every folder of results says beside its figures: its converters, and what was found. */
public final class Remarks {
    private Remarks() {}

    public static Json add(Json into, Model model, List<Finding> findings) {
        return into.with(
                        "devices",
                        model.converters().stream().map(Remarks::device).toList())
                .with("findings", findings.stream().map(Remarks::finding).toList());
    }

    private static Json device(Converter converter) {
        Portrait portrait = converter.portrait();
        return new Json()
                .with("name", converter.name())
                .with("drawing", Text.key(portrait.drawing()))
                .with("description", portrait.description())
                .with("caveat", portrait.caveat())
                .with("pumps", portrait.pumps());
    }

    private static Json finding(Finding finding) {
        return new Json()
                .with("code", Text.key(finding.code()))
                .with("level", finding.warns() ? "warning" : "note")
                .with("subject", finding.subject())
                .with("message", finding.message());
    }
}
