/** The processes of one run, and what they can say to each other. */
@API(status = API.Status.INTERNAL)
@NullMarked
package dev.ghostband.transport.rank;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
