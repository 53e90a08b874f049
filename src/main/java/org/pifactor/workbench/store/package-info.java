/** Internal: changes to the text of a project's files, and their safe saving. */
@NullMarked
package org.pifactor.workbench.store;

import org.jspecify.annotations.NullMarked;
