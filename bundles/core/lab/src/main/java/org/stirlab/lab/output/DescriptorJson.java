package org.stirlab.lab.output;

import java.util.Locale;
import java.util.Map;
import org.stirlab.api.model.EngineModel;
import org.stirlab.api.model.Feature;
import org.stirlab.api.plugin.Descriptor;
import org.stirlab.api.plugin.Parameter;
import org.stirlab.api.plugin.Range;
import org.stirlab.files.Installed;
import org.stirlab.lab.Faithfulness;

/** Providers and their parameters as JSON. */
public final class DescriptorJson {
  private DescriptorJson() {}

  public static Map<String, Object> provider(Installed installed) {
    Descriptor descriptor = installed.descriptor();
    Map<String, Object> json =
        Json.object(
            "kind",
            installed.kind().singular(),
            "id",
            installed.id(),
            "version",
            installed.version(),
            "title",
            descriptor.title(),
            "origin",
            installed.origin(),
            "summary",
            descriptor.summary(),
            "references",
            descriptor.references(),
            "parameters",
            descriptor.parameters().stream().map(DescriptorJson::parameter).toList());
    if (installed.provider() instanceof EngineModel model) {
      model.fidelity().ifPresent(fidelity -> json.put("fidelity", fidelity.key()));
      json.put("faithfulness", Faithfulness.ofModel(model));
      json.put("slow", model.isSlow());
      json.put("reads", model.reads().stream().sorted().map(Feature::key).toList());
    }
    return json;
  }

  /** Bounds and numeric defaults are in SI; an absent bound is left out. */
  public static Map<String, Object> parameter(Parameter parameter) {
    Range range = parameter.range();
    return Json.object(
        "name", parameter.name(),
        "shape", parameter.shape().name().toLowerCase(Locale.ROOT),
        "help", parameter.help(),
        "required", parameter.isRequired(),
        "si-unit", parameter.dimension().siUnit(),
        "unit", ResultJson.unit(parameter.dimension()),
        "lowest", Double.isFinite(range.lowest()) ? range.lowest() : null,
        "highest", Double.isFinite(range.highest()) ? range.highest() : null,
        "default", parameter.defaultValue().orElse(null),
        "choices", parameter.choices().isEmpty() ? null : parameter.choices(),
        "columns",
            parameter.columns().isEmpty()
                ? null
                : parameter.columns().stream().map(DescriptorJson::parameter).toList());
  }
}
