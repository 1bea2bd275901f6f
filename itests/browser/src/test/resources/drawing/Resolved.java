import java.util.*;
import org.stirlab.api.engine.*;
import org.stirlab.api.model.*;
import org.stirlab.api.plugin.*;
import org.stirlab.api.result.*;
import org.stirlab.api.units.*;

/** Calls itself slow, and gives a field of one cell at two angles. */
public class Resolved implements EngineModel {
  public Descriptor descriptor() {
    return Descriptor.builder("resolved", "Resolved").build();
  }

  public boolean isSlow() {
    return true;
  }

  public Solver prepare(Engine engine, Settings settings) {
    Trace field =
        Trace.builder("field")
            .column(Trace.ANGLE, new double[] {0, 3})
            .column("inner-radius", Dimension.LENGTH, new double[] {0, 0})
            .column("outer-radius", Dimension.LENGTH, new double[] {0.04, 0.04})
            .column("bottom", Dimension.LENGTH, new double[] {0, 0})
            .column("top", Dimension.LENGTH, new double[] {0.02, 0.02})
            .column("temperature", Dimension.TEMPERATURE, new double[] {320, 340})
            .column("radial-velocity", Dimension.VELOCITY, new double[] {1, -1})
            .column("axial-velocity", Dimension.VELOCITY, new double[] {0, 0})
            .build();
    return (point, progress) ->
        Cycle.builder().frequency(1).indicatedPower(1).heatIn(40).heatOut(39).trace(field).build();
  }
}
