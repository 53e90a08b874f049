/** Internal: what a user enters on the page, turned into changes of files. */
@NullMarked
package org.pifactor.workbench.edit;

import org.jspecify.annotations.NullMarked;
