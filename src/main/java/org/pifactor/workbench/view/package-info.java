/** Internal: what the page is sent. It works out nothing for itself. */
@NullMarked
package org.pifactor.workbench.view;

import org.jspecify.annotations.NullMarked;
