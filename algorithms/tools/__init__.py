"""One file for each tool. They are imported by name, because QGIS unloads only the modules that it saw imported."""

from .adjust_network import AdjustNetwork
from .adjust_network_file import AdjustNetworkFile
from .convert_coordinates import ConvertCoordinates
from .detail_points import DetailPoints
from .export_gama import ExportGama
from .export_points import ExportPoints
from .fit_to_control import FitToControl
from .geodesics import Geodesics
from .import_field_book import ImportFieldBook
from .intersection import Intersection
from .intervisibility import Intervisibility
from .level_book import LevelBook
from .levelling_loops import LevellingLoops
from .line_crossing import LineCrossing
from .omitted_measurements import OmittedMeasurements
from .pre_analysis import PreAnalysis
from .receiver_position import ReceiverPosition
from .reduce_rounds import ReduceRounds
from .resection import Resection
from .setting_out import SettingOut
from .spherical_triangle import SphericalTriangle
from .strength_of_figure import StrengthOfFigure
from .traverse import Traverse
from .traverse_network import TraverseNetwork
from .triangulation import Triangulation
from .update_control import UpdateControl
from .where_to_stand import WhereToStand

TOOLS = (
    AdjustNetwork,
    AdjustNetworkFile,
    ConvertCoordinates,
    DetailPoints,
    ExportGama,
    ExportPoints,
    FitToControl,
    Geodesics,
    ImportFieldBook,
    Intersection,
    Intervisibility,
    LevelBook,
    LevellingLoops,
    LineCrossing,
    OmittedMeasurements,
    PreAnalysis,
    ReceiverPosition,
    ReduceRounds,
    Resection,
    SettingOut,
    SphericalTriangle,
    StrengthOfFigure,
    Traverse,
    TraverseNetwork,
    Triangulation,
    UpdateControl,
    WhereToStand,
)
