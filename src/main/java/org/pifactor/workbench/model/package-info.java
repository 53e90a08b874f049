/** Internal: a project as the workbench has read and predicted it. */
@NullMarked
package org.pifactor.workbench.model;

import org.jspecify.annotations.NullMarked;
