package org.stirlab.gasnetwork;

/**
 * What the solver takes into account.
 *
 * @param slopedFaces whether gas crosses a face at a temperature carried on from its cell, and not
 *     at the cell's own
 * @param stokesLayers whether friction and heat transfer in a channel are at least those of the
 *     thin layers that an oscillating flow forms
 * @param realBuffers whether the gas behind the pistons exchanges heat with its walls, and meets
 *     the seals at its own changing pressure
 * @param realGas whether the gas follows its equation of state, if it has one; for the implicit
 *     scheme
 * @param audited whether the result accounts for the work lost in each part
 */
public record Physics(
    boolean slopedFaces,
    boolean stokesLayers,
    boolean realBuffers,
    boolean realGas,
    ChamberFilm chamberFilm,
    boolean audited) {}
