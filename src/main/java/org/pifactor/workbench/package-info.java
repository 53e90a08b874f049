/** Internal: the workbench's one project, kept in step with its files. */
@NullMarked
package org.pifactor.workbench;

import org.jspecify.annotations.NullMarked;
