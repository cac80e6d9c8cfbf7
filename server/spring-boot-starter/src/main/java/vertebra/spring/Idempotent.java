package vertebra.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes the writes of a controller, or of one of its methods, apply once for each {@code
 * Idempotency-Key}, and offers batches of them.
 *
 * <pre>
 * &#64;Idempotent
 * &#64;RestController
 * class TaskController { ... }
 * </pre>
 *
 * <p>Each POST, PUT, PATCH and DELETE runs in one transaction, which your own join and in which its
 * response is stored. A status from 400 rolls it back. The method must answer on its own thread,
 * with a body or a status and not with a view.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Idempotent {}
