package cohort.explorer;

import java.awt.BorderLayout;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.gui.AbstractPerspective;
import weka.gui.PerspectiveInfo;
import weka.gui.explorer.Explorer;

/**
 * The tab as Weka knows it. Explorer.props names this class for the Explorer, and
 * PluginManager.props for the Workbench.
 */
@PerspectiveInfo(
    ID = "cohort.explorer.cohortpanel",
    title = "Cohort",
    toolTipText = "Cluster under constraints, and see that they hold",
    iconPath = "weka/gui/weka_icon_new_small.png")
public final class CohortPanel extends AbstractPerspective implements Explorer.ExplorerPanel {
  private static final long serialVersionUID = 1L;

  private final transient Workspace workspace = new Workspace();
  private @Nullable Explorer explorer;

  public CohortPanel() {
    setLayout(new BorderLayout());
    add(workspace.view());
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
  public boolean acceptsInstances() {
    return true;
  }

  @Override
  public void setInstances(Instances data) {
    workspace.use(data);
  }

  @Override
  public boolean okToBeActive() {
    return workspace.hasTable();
  }

  @Override
  public String getTabTitle() {
    return getPerspectiveTitle();
  }

  @Override
  public String getTabTitleToolTip() {
    return getPerspectiveTipText();
  }
}
