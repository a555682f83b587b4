/** The small language of formulas and conditions that some settings take. */
@NullMarked
@API(status = API.Status.INTERNAL)
package dev.ghostband.config.formula;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
