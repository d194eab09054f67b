package org.hetsim.plugin.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.OptionalDouble;
import org.hetsim.attribute.Arguments;
import org.hetsim.attribute.Model;
import org.hetsim.attribute.internal.PluginFailure;
import org.hetsim.channel.Fading;
import org.hetsim.channel.PathLoss;
import org.hetsim.control.NetworkState;
import org.hetsim.control.internal.Powers;
import org.hetsim.estimation.Backhaul;
import org.hetsim.handover.Measurements;
import org.hetsim.mobility.Point;
import org.hetsim.mobility.Trajectory;
import org.hetsim.scheduling.Candidates;
import org.jspecify.annotations.Nullable;

/**
 * Stands between hetsim and a plugin's part, so that an exception or a NaN becomes an error that
 * names the plugin instead of a wrong number.
 */
public final class Guard implements InvocationHandler {
  /** A gain or loss beyond this would overflow the arithmetic. */
  private static final double MOST_DB = 1000;

  private final Object part;
  private final Model<?> model;
  private final String source;
  private final String kind;

  private Guard(Object part, Model<?> model, String source, String kind) {
    this.part = part;
    this.model = model;
    this.source = source;
    this.kind = kind;
  }

  /**
   * Makes a plugin's part.
   *
   * @param source the plugin's file, or its class if it came from the class path
   * @param kind the scenario's key for such a part
   */
  public static <T> T create(
      Model<T> model, Arguments arguments, Class<T> type, String source, String kind) {
    Guard guard = new Guard(model, model, source, kind);
    T part;
    try {
      part = Objects.requireNonNull(model.create(arguments), "create() returned null");
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw guard.failure("threw " + e, e);
    }
    return guard.around(type, part);
  }

  private <T> T around(Class<T> type, T inner) {
    Class<?>[] types =
        inner instanceof Backhaul ? new Class<?>[] {type, Backhaul.class} : new Class<?>[] {type};
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), types, new Guard(inner, model, source, kind)));
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object[] arguments)
      throws IllegalAccessException {
    if (method.getName().equals("equals")) {
      Object other = arguments[0];
      return other != null
          && Proxy.isProxyClass(other.getClass())
          && Proxy.getInvocationHandler(other) instanceof Guard guard
          && part.equals(guard.part);
    }
    Object result;
    try {
      result = method.invoke(part, arguments);
    } catch (InvocationTargetException e) {
      Throwable cause = e.getTargetException();
      if (cause instanceof OutOfMemoryError error) {
        throw error;
      }
      throw cause instanceof PluginFailure other ? other : failure("threw " + cause, cause);
    }
    if (!sound(method, arguments, result)) {
      throw failure("returned " + result + " from " + method.getName() + "()", null);
    }
    if (result instanceof double[] powers && arguments[0] instanceof NetworkState now) {
      String fault = Powers.fault(powers, now);
      if (fault != null) {
        throw failure("returned from milliwatts() " + fault, null);
      }
    }
    if (part instanceof Fading
        && method.getName().equals("draw")
        && arguments[3] instanceof double[] gains) {
      for (double gain : gains) {
        if (!(gain > 1e-50 && gain < 1e50)) {
          throw failure("drew the gain " + gain + ", which must be above 0 and finite", null);
        }
      }
    }
    return result instanceof Trajectory path && method.getReturnType() == Trajectory.class
        ? around(Trajectory.class, path)
        : result;
  }

  private static boolean sound(
      Method method, @Nullable Object[] arguments, @Nullable Object result) {
    if (result instanceof Double number) {
      return switch (method.getName()) {
        case "powerDbm" -> !number.isNaN();
        case "milliwatts" -> number > 1e-50 && number < 1e50;
        case "uplinkMemorySeconds" -> number >= 0 && Double.isFinite(number);
        case "siteCorrelation" -> number >= 0 && number <= 1;
        default -> Math.abs(number) < MOST_DB;
      };
    }
    if (result instanceof OptionalDouble optional && optional.isPresent()) {
      double number = optional.getAsDouble();
      return switch (method.getName()) {
        case "fixedDbm" -> Math.abs(number) < MOST_DB;
        case "frequencyHz" -> number > 0 && Double.isFinite(number);
        default -> !Double.isNaN(number);
      };
    }
    if (result instanceof PathLoss.Clutter clutter) {
      return Math.abs(clutter.sigmaDb()) < MOST_DB && !Double.isNaN(clutter.decorrelationMetres());
    }
    if (result instanceof PathLoss.Range range) {
      return !Double.isNaN(range.leastMetres()) && !Double.isNaN(range.greatestMetres());
    }
    if (result instanceof Integer index && method.getName().equals("pick")) {
      return index >= 0 && arguments[0] instanceof Candidates now && index < now.size();
    }
    if (result instanceof Integer cell && method.getName().equals("target")) {
      return arguments[0] instanceof Measurements now
          && cell >= 0
          && cell < now.size()
          && now.isAvailable(cell);
    }
    if (result instanceof Point point) {
      return Double.isFinite(point.xMetres() + point.yMetres());
    }
    return result != null || method.getReturnType() == void.class;
  }

  private PluginFailure failure(String what, @Nullable Throwable cause) {
    String owner = model.getClass().getNestHost().getName();
    int line = 0;
    for (StackTraceElement frame :
        cause == null ? new StackTraceElement[0] : cause.getStackTrace()) {
      if (line <= 0 && frame.getClassName().startsWith(owner)) {
        line = frame.getLineNumber();
      }
    }
    return new PluginFailure(
        source,
        source.endsWith(".java") ? line : 0,
        "the " + kind + " '" + model.declaration().name() + "' " + what,
        cause);
  }
}
