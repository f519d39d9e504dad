// JLS 7.5.2.
import java.util.*;
import org.absent.*; // error
class Use { }
