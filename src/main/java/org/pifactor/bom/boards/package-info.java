/** Reads the design files of ECAD tools: their components as rows, with their pads and nets. */
@NullMarked
package org.pifactor.bom.boards;

import org.jspecify.annotations.NullMarked;
