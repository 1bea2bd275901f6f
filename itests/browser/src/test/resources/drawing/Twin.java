import java.util.*;
import org.stirlab.api.drawing.*;
import org.stirlab.api.drawing.Shape.Kind;
import org.stirlab.api.engine.*;
import org.stirlab.api.plugin.*;

/** Two pistons side by side, which draw themselves, or do not, or fail to. */
public class Twin implements DriveType {
  private static final double BORE = 0.05;
  private static final Parameter SKETCH =
      Parameter.choice("sketch", "What it draws", "own", "none", "broken");

  public Descriptor descriptor() {
    return Descriptor.builder("twin", "Twin").parameter(SKETCH).build();
  }

  public Drive create(Settings settings) {
    return settings.choice(SKETCH).equals("none")
        ? new Plain()
        : new Drawn(settings.choice(SKETCH).equals("broken"));
  }

  record Space(String name, End end, double lag) implements MovingSpace {
    public double volume(double angle) {
      return 30e-6 - 20e-6 * Math.cos(angle - lag);
    }

    public OptionalDouble bore() {
      return OptionalDouble.of(BORE);
    }
  }

  static class Plain implements CrankDrive {
    public List<MovingSpace> spaces() {
      return List.of(new Space("compression", End.COLD, 1.6), new Space("expansion", End.HOT, 0));
    }
  }

  static class Drawn extends Plain {
    private final boolean broken;

    Drawn(boolean broken) {
      this.broken = broken;
    }

    public Optional<Sketch> sketch(Scene scene) {
      if (broken) {
        throw new IllegalStateException("<img src=x> out of ink");
      }
      Sketch.Builder sketch = Sketch.builder().assume("the pistons' lengths");
      List<Port> ports = new ArrayList<>();
      for (MovingSpace space : spaces()) {
        double x = 0.2 * ports.size();
        double depth = space.volume(scene.angle()) / (Math.PI * BORE * BORE / 4);
        Point head = new Point(x, 0);
        Point crown = new Point(x, -depth);
        sketch
            .part(space.name() + "-space", "drive")
            .add(Kind.CYLINDER, BORE, head, new Point(x, -0.06))
            .gas(space.name(), BORE, head, crown)
            .part("plunger", "drive")
            .add(Kind.PISTON, BORE, crown, new Point(x, -depth - 0.03));
        ports.add(Port.of(space.name(), head, new Point(x, 0.05)));
      }
      return Optional.of(sketch.exchangers(ports.get(0), ports.get(1)).build());
    }
  }
}
