#include <yoga/Yoga.h>

int main(void) {
  YGNodeRef root = YGNodeNew(), child = YGNodeNew();
  YGNodeStyleSetFlexGrow(child, 1);
  YGNodeInsertChild(root, child, 0);
  YGNodeCalculateLayout(root, 800, 600, YGDirectionLTR);
  return YGNodeLayoutGetHeight(child) != 600;
}
