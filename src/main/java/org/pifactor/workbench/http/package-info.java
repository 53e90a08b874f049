/** Internal: the workbench's server, and who may talk to it. */
@NullMarked
package org.pifactor.workbench.http;

import org.jspecify.annotations.NullMarked;
