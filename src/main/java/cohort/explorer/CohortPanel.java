package cohort.explorer;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.gui.explorer.Explorer;

/** The tab as the Explorer knows it. Explorer.props names this class. */
public final class CohortPanel extends JPanel implements Explorer.ExplorerPanel {
  private static final long serialVersionUID = 1L;

  private final transient Workbench workbench = new Workbench();
  private @Nullable Explorer explorer;

  public CohortPanel() {
    super(new BorderLayout());
    add(workbench.view());
  }

  @Override
  public void setExplorer(Explorer parent) {
    explorer = parent;
  }

  @Override
  public @Nullable Explorer getExplorer() {
    return explorer;
  }

  @Override
  public void setInstances(Instances data) {
    workbench.use(data);
  }

  @Override
  public String getTabTitle() {
    return "Cohort";
  }

  @Override
  public String getTabTitleToolTip() {
    return "Cluster under constraints, and see that they hold";
  }
}
