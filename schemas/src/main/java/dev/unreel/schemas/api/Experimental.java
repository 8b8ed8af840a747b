package dev.unreel.schemas.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks what plug-ins may use, but what is not yet promised: a later release may change it. On a
 * package or a class, the mark covers all that is inside. On a class of an {@link Internal}
 * package, it opens that class.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PACKAGE, ElementType.TYPE, ElementType.CONSTRUCTOR, ElementType.METHOD})
public @interface Experimental {}
