package cohort.explorer.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Scrollable;

/** Holds content at its own height and the window's width, so that it scrolls only up and down. */
public final class VerticalScroll extends JPanel implements Scrollable {
  private static final long serialVersionUID = 1L;
  private static final int STEP = 24;

  private VerticalScroll() {
    super(new BorderLayout());
  }

  public static JScrollPane scrolling(JComponent content) {
    return pane(content, BorderLayout.NORTH);
  }

  /** The same for content that grows to fill a taller window. */
  public static JScrollPane filling(JComponent content) {
    return pane(content, BorderLayout.CENTER);
  }

  private static JScrollPane pane(JComponent content, String place) {
    VerticalScroll holder = new VerticalScroll();
    holder.add(content, place);
    JScrollPane pane = new JScrollPane(holder);
    pane.setBorder(null);
    return pane;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return STEP;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent().getHeight() > getPreferredSize().height;
  }
}
