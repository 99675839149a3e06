package cohort.weka;

import cohort.settings.Option;
import java.awt.Image;
import java.beans.BeanDescriptor;
import java.beans.BeanInfo;
import java.beans.EventSetDescriptor;
import java.beans.MethodDescriptor;
import java.beans.PropertyDescriptor;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weka.core.OptionHandler;

/**
 * A class for which Weka shows the {@link OptionEditor}, and not one row for each property.
 *
 * <p>Weka finds an editor in a class's bean information. That is not inherited, unless the class is
 * its own. Each null below leaves that part of it to Java's introspection.
 */
public interface Editable extends OptionHandler, BeanInfo {
  /** The options that get a field. Internal, like the type it returns. */
  List<Option<?>> editedOptions();

  @Override
  default BeanDescriptor getBeanDescriptor() {
    return new BeanDescriptor(getClass(), OptionEditor.class);
  }

  @Override
  default PropertyDescriptor @Nullable [] getPropertyDescriptors() {
    return null;
  }

  @Override
  default MethodDescriptor @Nullable [] getMethodDescriptors() {
    return null;
  }

  @Override
  default EventSetDescriptor @Nullable [] getEventSetDescriptors() {
    return null;
  }

  @Override
  default BeanInfo @Nullable [] getAdditionalBeanInfo() {
    return null;
  }

  @Override
  default @Nullable Image getIcon(int kind) {
    return null;
  }

  @Override
  default int getDefaultPropertyIndex() {
    return -1;
  }

  @Override
  default int getDefaultEventIndex() {
    return -1;
  }
}
