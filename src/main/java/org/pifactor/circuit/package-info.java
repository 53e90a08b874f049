/** Walks a board's connections and solves its resistor networks. The rules have said what each net and part is. */
@NullMarked
package org.pifactor.circuit;

import org.jspecify.annotations.NullMarked;
