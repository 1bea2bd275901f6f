package org.stirlab.composer;

import java.util.List;
import java.util.Optional;

/** A plant's sizes, and the plants that differ from it in one of them. Thread-safe. */
public interface Sizes {
  /** For a plant that was put together without a file. */
  Sizes NONE =
      new Sizes() {
        @Override
        public List<PlantSize> list() {
          return List.of();
        }

        @Override
        public Optional<Plant> resized(PlantSize size, double value) {
          return Optional.empty();
        }
      };

  /** From the source to the tank. */
  List<PlantSize> list();

  /** Empty if a part refuses the value. */
  Optional<Plant> resized(PlantSize size, double value);
}
