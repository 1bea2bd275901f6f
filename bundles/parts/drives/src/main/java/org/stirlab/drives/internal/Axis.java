package org.stirlab.drives.internal;

import org.stirlab.api.drawing.Point;

/**
 * A cylinder's centre line, from its crankshaft towards its head.
 *
 * @param offset of the crankshaft, to the right
 * @param tilt clockwise from upright, in radians
 */
record Axis(double offset, double tilt) {
  static final Axis CENTRE = new Axis(0, 0);

  Point at(double along) {
    return at(along, 0);
  }

  Point at(double along, double right) {
    return new Point(
        offset + along * Math.sin(tilt) + right * Math.cos(tilt),
        along * Math.cos(tilt) - right * Math.sin(tilt));
  }
}
