// The ABI as released. A program built against an earlier header depends on every line here, so
// lines may be added but never changed or removed.

#include "check.h"

#define VALUE(name, number) CHECK(name == number)
#define FIELD(type, name, offset, size) \
  CHECK(offsetof(Flexarena##type, name) == (offset) && sizeof(((Flexarena##type *)0)->name) == size)
// It compiles only with the same signature, and links only if the function is exported.
#define FUNCTION(name, result, ...)                 \
  do {                                              \
    result (*volatile pointer)(__VA_ARGS__) = name; \
    CHECK(pointer != NULL);                         \
  } while (0)

enum { POINTER = sizeof(void *) };
typedef struct FlexarenaTree *Tree;
typedef const struct FlexarenaTree *Reader;
typedef uint64_t Node;
typedef uint32_t Enum;

static void enum_values(void) {
  VALUE(Flexarena_Ok, 0);
  VALUE(Flexarena_NullPointer, 1);
  VALUE(Flexarena_StaleNode, 2);
  VALUE(Flexarena_Busy, 3);
  VALUE(Flexarena_UnknownProperty, 4);
  VALUE(Flexarena_InvalidValue, 5);
  VALUE(Flexarena_Shorthand, 6);
  VALUE(Flexarena_BufferTooSmall, 7);
  VALUE(Flexarena_Cycle, 8);
  VALUE(Flexarena_DuplicateChild, 9);
  VALUE(Flexarena_NotARoot, 10);
  VALUE(Flexarena_IndexOutOfRange, 11);
  VALUE(Flexarena_TooDeep, 12);
  VALUE(Flexarena_Full, 13);
  VALUE(Flexarena_OutOfMemory, 14);
  VALUE(Flexarena_InternalError, 15);
  VALUE(Flexarena_TooManyStyles, 16);
  VALUE(Flexarena_InvalidDefinition, 17);
  VALUE(Flexarena_StaleDefinition, 18);
  VALUE(Flexarena_TooManyDefinitions, 19);
  VALUE(Flexarena_TooManyGrids, 20);
  VALUE(Flexarena_GridTooLarge, 21);
  VALUE(Flexarena_Unsupported, 22);
  VALUE(Flexarena_TooManyEffects, 23);
  VALUE(Flexarena_NoParent, 24);
  VALUE(Flexarena_DuplicateKey, 25);
  VALUE(Flexarena_Unbalanced, 26);
  VALUE(Flexarena_NoFrame, 27);
  VALUE(Flexarena_NotAList, 28);
  VALUE(Flexarena_FrameTooLarge, 29);
  VALUE(Flexarena_WriteFailed, 30);

  VALUE(FlexarenaAreaRow_SpanAll, 0);
  VALUE(FlexarenaAreaRow_Top, 1);
  VALUE(FlexarenaAreaRow_SpanTop, 2);
  VALUE(FlexarenaAreaRow_Center, 3);
  VALUE(FlexarenaAreaRow_SpanBottom, 4);
  VALUE(FlexarenaAreaRow_Bottom, 5);

  VALUE(FlexarenaAreaColumn_SpanAll, 0);
  VALUE(FlexarenaAreaColumn_Left, 1);
  VALUE(FlexarenaAreaColumn_SpanLeft, 2);
  VALUE(FlexarenaAreaColumn_Center, 3);
  VALUE(FlexarenaAreaColumn_SpanRight, 4);
  VALUE(FlexarenaAreaColumn_Right, 5);
  VALUE(FlexarenaAreaColumn_Start, 6);
  VALUE(FlexarenaAreaColumn_SpanStart, 7);
  VALUE(FlexarenaAreaColumn_SpanEnd, 8);
  VALUE(FlexarenaAreaColumn_End, 9);

  VALUE(FlexarenaFlip_None, 0);
  VALUE(FlexarenaFlip_Block, 1);
  VALUE(FlexarenaFlip_Inline, 2);
  VALUE(FlexarenaFlip_Both, 3);

  VALUE(FlexarenaAnchorSize_None, 0);
  VALUE(FlexarenaAnchorSize_Width, 1);
  VALUE(FlexarenaAnchorSize_Height, 2);

  VALUE(FlexarenaScrollAlign_Nearest, 0);
  VALUE(FlexarenaScrollAlign_Start, 1);
  VALUE(FlexarenaScrollAlign_Center, 2);
  VALUE(FlexarenaScrollAlign_End, 3);

  VALUE(FlexarenaFocusDirection_Left, 0);
  VALUE(FlexarenaFocusDirection_Up, 1);
  VALUE(FlexarenaFocusDirection_Right, 2);
  VALUE(FlexarenaFocusDirection_Down, 3);

  VALUE(FlexarenaStep_Translate, 0);
  VALUE(FlexarenaStep_TranslatePercent, 1);
  VALUE(FlexarenaStep_Scale, 2);
  VALUE(FlexarenaStep_Rotate, 3);
  VALUE(FlexarenaStep_Skew, 4);
  VALUE(FlexarenaStep_Matrix, 5);
  VALUE(FlexarenaStep_Origin, 6);
  VALUE(FlexarenaStep_OriginPercent, 7);

  VALUE(FlexarenaRules_Css, 0);
  VALUE(FlexarenaRules_Yoga, 1);
  VALUE(FlexarenaRules_YogaIterative, 2);

  VALUE(FlexarenaDefaults_Css, 0);
  VALUE(FlexarenaDefaults_Yoga, 1);

  VALUE(FlexarenaConstraintMode_MaxContent, 0);
  VALUE(FlexarenaConstraintMode_Exactly, 1);
  VALUE(FlexarenaConstraintMode_AtMost, 2);
  VALUE(FlexarenaConstraintMode_MinContent, 3);

  VALUE(FlexarenaBaseline_First, 0);
  VALUE(FlexarenaBaseline_Last, 1);

  VALUE(Flexarena_Px, 1000);
  VALUE(Flexarena_Percent, 1001);
  VALUE(Flexarena_Number, 1002);
  VALUE(Flexarena_Auto, 1003);
  VALUE(Flexarena_MinContent, 1004);
  VALUE(Flexarena_MaxContent, 1005);
  VALUE(Flexarena_FitContent, 1006);
  VALUE(Flexarena_Stretch, 1007);
  VALUE(Flexarena_Content, 1008);
  VALUE(Flexarena_Flex, 1009);
  VALUE(Flexarena_None, 1010);
  VALUE(Flexarena_Contents, 1011);
  VALUE(Flexarena_Static, 1012);
  VALUE(Flexarena_Relative, 1013);
  VALUE(Flexarena_Absolute, 1014);
  VALUE(Flexarena_False, 1015);
  VALUE(Flexarena_True, 1016);
  VALUE(Flexarena_Inherit, 1017);
  VALUE(Flexarena_Ltr, 1018);
  VALUE(Flexarena_Rtl, 1019);
  VALUE(Flexarena_BorderBox, 1020);
  VALUE(Flexarena_ContentBox, 1021);
  VALUE(Flexarena_Row, 1022);
  VALUE(Flexarena_RowReverse, 1023);
  VALUE(Flexarena_Column, 1024);
  VALUE(Flexarena_ColumnReverse, 1025);
  VALUE(Flexarena_NoWrap, 1026);
  VALUE(Flexarena_Wrap, 1027);
  VALUE(Flexarena_WrapReverse, 1028);
  VALUE(Flexarena_Normal, 1029);
  VALUE(Flexarena_FlexStart, 1030);
  VALUE(Flexarena_FlexEnd, 1031);
  VALUE(Flexarena_Center, 1032);
  VALUE(Flexarena_Start, 1033);
  VALUE(Flexarena_End, 1034);
  VALUE(Flexarena_SelfStart, 1035);
  VALUE(Flexarena_SelfEnd, 1036);
  VALUE(Flexarena_Left, 1037);
  VALUE(Flexarena_Right, 1038);
  VALUE(Flexarena_SpaceBetween, 1039);
  VALUE(Flexarena_SpaceAround, 1040);
  VALUE(Flexarena_SpaceEvenly, 1041);
  VALUE(Flexarena_Baseline, 1042);
  VALUE(Flexarena_LastBaseline, 1043);
  VALUE(Flexarena_Safe, 1044);
  VALUE(Flexarena_Unsafe, 1045);
  VALUE(Flexarena_Visible, 1046);
  VALUE(Flexarena_Clip, 1047);
  VALUE(Flexarena_Hidden, 1048);
  VALUE(Flexarena_Scroll, 1049);
  VALUE(Flexarena_Block, 1050);
  VALUE(Flexarena_FlowRoot, 1051);
  VALUE(Flexarena_Grid, 1052);
  VALUE(Flexarena_Fixed, 1053);
  VALUE(Flexarena_RowDense, 1054);
  VALUE(Flexarena_ColumnDense, 1055);
  VALUE(Flexarena_Span, 1056);
  VALUE(Flexarena_Calc, 1057);
  VALUE(Flexarena_NamedLine, 1058);
  VALUE(Flexarena_Template, 1059);
  VALUE(Flexarena_Sticky, 1060);
  VALUE(Flexarena_Isolate, 1061);

  VALUE(Flexarena_Display, 1);
  VALUE(Flexarena_Position, 2);
  VALUE(Flexarena_AlwaysContainingBlock, 3);
  VALUE(Flexarena_Direction, 4);
  VALUE(Flexarena_BoxSizing, 5);
  VALUE(Flexarena_Width, 6);
  VALUE(Flexarena_Height, 7);
  VALUE(Flexarena_MinWidth, 8);
  VALUE(Flexarena_MinHeight, 9);
  VALUE(Flexarena_MaxWidth, 10);
  VALUE(Flexarena_MaxHeight, 11);
  VALUE(Flexarena_AspectRatio, 12);
  VALUE(Flexarena_FlexDirection, 13);
  VALUE(Flexarena_FlexWrap, 14);
  VALUE(Flexarena_FlexBasis, 15);
  VALUE(Flexarena_FlexGrow, 16);
  VALUE(Flexarena_FlexShrink, 17);
  VALUE(Flexarena_JustifyContent, 18);
  VALUE(Flexarena_JustifyContentSafety, 19);
  VALUE(Flexarena_AlignContent, 20);
  VALUE(Flexarena_AlignContentSafety, 21);
  VALUE(Flexarena_AlignItems, 22);
  VALUE(Flexarena_AlignItemsSafety, 23);
  VALUE(Flexarena_AlignSelf, 24);
  VALUE(Flexarena_AlignSelfSafety, 25);
  VALUE(Flexarena_Gap, 26);
  VALUE(Flexarena_ColumnGap, 27);
  VALUE(Flexarena_RowGap, 28);
  VALUE(Flexarena_Overflow, 29);
  VALUE(Flexarena_OverflowX, 30);
  VALUE(Flexarena_OverflowY, 31);
  VALUE(Flexarena_JustifyItems, 32);
  VALUE(Flexarena_JustifyItemsSafety, 33);
  VALUE(Flexarena_JustifySelf, 34);
  VALUE(Flexarena_JustifySelfSafety, 35);
  VALUE(Flexarena_ScrollbarWidth, 36);
  VALUE(Flexarena_NaturalWidth, 37);
  VALUE(Flexarena_NaturalHeight, 38);
  VALUE(Flexarena_NaturalRatio, 39);
  VALUE(Flexarena_AspectRatioAuto, 40);
  VALUE(Flexarena_GridTemplate, 41);
  VALUE(Flexarena_GridAutoFlow, 42);
  VALUE(Flexarena_GridColumnStart, 43);
  VALUE(Flexarena_GridColumnEnd, 44);
  VALUE(Flexarena_GridRowStart, 45);
  VALUE(Flexarena_GridRowEnd, 46);
  VALUE(Flexarena_YogaReferenceBaseline, 47);
  VALUE(Flexarena_YogaStretchFlexBasis, 48);
  VALUE(Flexarena_YogaAbsoluteIgnoresPadding, 49);
  VALUE(Flexarena_YogaAbsoluteInnerPercent, 50);
  VALUE(Flexarena_Order, 51);
  VALUE(Flexarena_ZIndex, 52);
  VALUE(Flexarena_Isolation, 53);
  VALUE(Flexarena_Visibility, 54);
  VALUE(Flexarena_PointerEvents, 55);
  VALUE(Flexarena_Margin, 100);
  VALUE(Flexarena_MarginLeft, 101);
  VALUE(Flexarena_MarginTop, 102);
  VALUE(Flexarena_MarginRight, 103);
  VALUE(Flexarena_MarginBottom, 104);
  VALUE(Flexarena_MarginStart, 105);
  VALUE(Flexarena_MarginEnd, 106);
  VALUE(Flexarena_MarginHorizontal, 107);
  VALUE(Flexarena_MarginVertical, 108);
  VALUE(Flexarena_Border, 200);
  VALUE(Flexarena_BorderLeft, 201);
  VALUE(Flexarena_BorderTop, 202);
  VALUE(Flexarena_BorderRight, 203);
  VALUE(Flexarena_BorderBottom, 204);
  VALUE(Flexarena_BorderStart, 205);
  VALUE(Flexarena_BorderEnd, 206);
  VALUE(Flexarena_BorderHorizontal, 207);
  VALUE(Flexarena_BorderVertical, 208);
  VALUE(Flexarena_Padding, 300);
  VALUE(Flexarena_PaddingLeft, 301);
  VALUE(Flexarena_PaddingTop, 302);
  VALUE(Flexarena_PaddingRight, 303);
  VALUE(Flexarena_PaddingBottom, 304);
  VALUE(Flexarena_PaddingStart, 305);
  VALUE(Flexarena_PaddingEnd, 306);
  VALUE(Flexarena_PaddingHorizontal, 307);
  VALUE(Flexarena_PaddingVertical, 308);
  VALUE(Flexarena_Inset, 400);
  VALUE(Flexarena_InsetLeft, 401);
  VALUE(Flexarena_InsetTop, 402);
  VALUE(Flexarena_InsetRight, 403);
  VALUE(Flexarena_InsetBottom, 404);
  VALUE(Flexarena_InsetStart, 405);
  VALUE(Flexarena_InsetEnd, 406);
  VALUE(Flexarena_InsetHorizontal, 407);
  VALUE(Flexarena_InsetVertical, 408);

  VALUE(FlexarenaWalk_Continue, 0);
  VALUE(FlexarenaWalk_SkipDescendants, 1);
  VALUE(FlexarenaWalk_Stop, 2);
  CHECK(FLEXARENA_NO_NODE == 0);
}

// A struct whose size is pinned too can never grow.
static void struct_fields(void) {
  FIELD(Value, kind, 0, 4);
  FIELD(Value, number, 4, 4);
  CHECK(sizeof(FlexarenaValue) == 8);

  FIELD(Declaration, property, 0, 4);
  FIELD(Declaration, value, 4, 8);
  CHECK(sizeof(FlexarenaDeclaration) == 12);

  FIELD(Size, width, 0, 4);
  FIELD(Size, height, 4, 4);
  CHECK(sizeof(FlexarenaSize) == 8);

  FIELD(Constraint, mode, 0, 4);
  FIELD(Constraint, limit, 4, 4);
  CHECK(sizeof(FlexarenaConstraint) == 8);

  FIELD(MeasureRequest, node, 0, 8);
  FIELD(MeasureRequest, context, 8, POINTER);
  FIELD(MeasureRequest, width, 8 + POINTER, 8);
  FIELD(MeasureRequest, height, 16 + POINTER, 8);

  FIELD(BaselineRequest, node, 0, 8);
  FIELD(BaselineRequest, context, 8, POINTER);
  FIELD(BaselineRequest, size, 8 + POINTER, 8);
  FIELD(BaselineRequest, which, 16 + POINTER, 4);

  FIELD(Measurer, measure, 0, POINTER);
  FIELD(Measurer, baseline, POINTER, POINTER);
  FIELD(Measurer, user_data, 2 * POINTER, POINTER);
  CHECK(sizeof(FlexarenaMeasurer) == 3 * POINTER);

  FIELD(IntrinsicSizesRequest, node, 0, 8);
  FIELD(IntrinsicSizesRequest, context, 8, POINTER);

  FIELD(IntrinsicSizes, min_content_width, 0, 4);
  FIELD(IntrinsicSizes, max_content, 4, 8);

  FIELD(Callbacks, measurer, 0, 3 * POINTER);
  FIELD(Callbacks, intrinsic_sizes, 3 * POINTER, POINTER);

  FIELD(Rect, x, 0, 4);
  FIELD(Rect, y, 4, 4);
  FIELD(Rect, width, 8, 4);
  FIELD(Rect, height, 12, 4);
  CHECK(sizeof(FlexarenaRect) == 16);

  FIELD(Edges, left, 0, 4);
  FIELD(Edges, top, 4, 4);
  FIELD(Edges, right, 8, 4);
  FIELD(Edges, bottom, 12, 4);
  CHECK(sizeof(FlexarenaEdges) == 16);

  FIELD(Layout, rect, 0, 16);
  FIELD(Layout, padding_box, 16, 16);
  FIELD(Layout, content_box, 32, 16);
  FIELD(Layout, margin, 48, 16);
  FIELD(Layout, border, 64, 16);
  FIELD(Layout, padding, 80, 16);
  FIELD(Layout, direction, 96, 4);
  FIELD(Layout, scrollbars, 100, 8);

  FIELD(Point, x, 0, 4);
  FIELD(Point, y, 4, 4);
  CHECK(sizeof(FlexarenaPoint) == 8);

  FIELD(PaintBox, node, 0, 8);
  FIELD(PaintBox, context, 8, POINTER);
  FIELD(PaintBox, rect, 8 + POINTER, 16);
  FIELD(PaintBox, padding_box, 24 + POINTER, 16);
  FIELD(PaintBox, content_box, 40 + POINTER, 16);
  FIELD(PaintBox, visible_rect, 56 + POINTER, 16);
  FIELD(PaintBox, clip, 72 + POINTER, 16);
  FIELD(PaintBox, content_clip, 88 + POINTER, 16);
  FIELD(PaintBox, depth, 104 + POINTER, POINTER);
  FIELD(PaintBox, is_visible, 104 + 2 * POINTER, 1);
  FIELD(PaintBox, has_clip, 105 + 2 * POINTER, 1);
  FIELD(PaintBox, has_content_clip, 106 + 2 * POINTER, 1);
  FIELD(PaintBox, reserved, 107 + 2 * POINTER, 5);
  FIELD(PaintBox, unrounded_content_box, 112 + 2 * POINTER, 16);
  FIELD(PaintBox, matrix, 128 + 2 * POINTER, 24);
  FIELD(PaintBox, has_slanted_clip, 152 + 2 * POINTER, 1);
  FIELD(PaintBox, ignores_pointer, 153 + 2 * POINTER, 1);
  FIELD(PaintBox, reserved_2, 154 + 2 * POINTER, 6);

  FIELD(Matrix, a, 0, 4);
  FIELD(Matrix, b, 4, 4);
  FIELD(Matrix, c, 8, 4);
  FIELD(Matrix, d, 12, 4);
  FIELD(Matrix, e, 16, 4);
  FIELD(Matrix, f, 20, 4);

  FIELD(TransformStep, step, 0, 4);
  FIELD(TransformStep, numbers, 4, 24);
  CHECK(sizeof(FlexarenaTransformStep) == 28);

  FIELD(BoxClip, node, 0, 8);
  FIELD(BoxClip, rect, 8, 16);
  FIELD(BoxClip, matrix, 24, 24);
  CHECK(sizeof(FlexarenaBoxClip) == 48);

  FIELD(Anchor, node, 0, 8);
  FIELD(Anchor, row, 8, 4);
  FIELD(Anchor, column, 12, 4);
  FIELD(Anchor, fallbacks, 16, 12);
  FIELD(Anchor, hides_when_clipped, 28, 4);
  FIELD(Anchor, width, 32, 4);
  FIELD(Anchor, height, 36, 4);
  FIELD(Anchor, min_width, 40, 4);
  FIELD(Anchor, min_height, 44, 4);
  FIELD(Anchor, max_width, 48, 4);
  FIELD(Anchor, max_height, 52, 4);

  FIELD(ScrollRange, min_offset, 0, 8);
  FIELD(ScrollRange, max_offset, 8, 8);
  FIELD(ScrollRange, content_size, 16, 8);

  FIELD(Room, nodes, 0, POINTER);
  FIELD(Room, style_limit, POINTER, POINTER);
  FIELD(Room, definitions, 2 * POINTER, POINTER);
  FIELD(Room, grids, 3 * POINTER, POINTER);
  FIELD(Room, grid_items, 4 * POINTER, POINTER);
  FIELD(Room, grid_tracks, 5 * POINTER, POINTER);
  FIELD(Room, is_fixed, 6 * POINTER, POINTER);
  FIELD(Room, layers, 7 * POINTER, POINTER);
  FIELD(Room, transforms, 8 * POINTER, POINTER);
  FIELD(Room, popups, 9 * POINTER, POINTER);
  FIELD(Room, scroll_anchors, 10 * POINTER, POINTER);
  FIELD(FrameRoom, elements, 0 * POINTER, POINTER);
  FIELD(FrameRoom, text_bytes, 1 * POINTER, POINTER);
  FIELD(FrameRoom, classes, 2 * POINTER, POINTER);
  FIELD(FrameRoom, glides, 3 * POINTER, POINTER);
  FIELD(FrameRoom, virtual_lists, 4 * POINTER, POINTER);
  FIELD(FrameRoom, is_fixed, 5 * POINTER, POINTER);
  FIELD(Input, width, 0, 4);
  FIELD(Input, height, 4, 4);
  FIELD(Input, root_class, 8, 4);
  FIELD(Input, has_pointer, 12, 4);
  FIELD(Input, pointer, 16, 8);
  FIELD(Input, is_down, 24, 4);
  FIELD(Input, wheel, 28, 8);
  FIELD(Input, seconds, 36, 4);
  FIELD(Scrollbar, position, 0, 4);
  FIELD(Scrollbar, size, 4, 4);
  if (POINTER == 8) {
    FIELD(Text, chars, 0, 8);
    FIELD(Text, length, 8, 8);
    FIELD(Text, font, 16, 4);
    FIELD(Element, key, 0, 8);
    FIELD(Element, index, 8, 8);
    FIELD(Element, style_class, 16, 4);
    FIELD(Element, font, 20, 4);
    FIELD(Element, style, 24, 8);
    FIELD(Element, style_count, 32, 8);
    FIELD(Element, text, 40, 8);
    FIELD(Element, text_length, 48, 8);
    FIELD(Element, data, 56, 8);
    FIELD(Element, transform, 64, 8);
    FIELD(Element, transform_count, 72, 8);
    FIELD(Element, anchor, 80, 8);
    FIELD(Element, glide, 88, 4);
    FIELD(Element, has_scroll_anchoring, 92, 4);
    FIELD(Element, least_row_height, 96, 4);
    FIELD(Element, reserved, 100, 4);
    FIELD(Element, row_count, 104, 8);
    FIELD(Item, node, 0, 8);
    FIELD(Item, data, 8, 8);
    FIELD(Item, rect, 16, 16);
    FIELD(Item, clip, 32, 16);
    FIELD(Item, text, 48, 24);
    FIELD(Item, content_box, 72, 16);
    FIELD(Item, content_clip, 88, 16);
    FIELD(Item, is_hovered, 104, 1);
    FIELD(Item, is_pressed, 105, 1);
    FIELD(Item, reserved, 106, 6);
  }

  FIELD(GridTemplate, columns, 0, POINTER);
  FIELD(GridTemplate, rows, POINTER, POINTER);
  FIELD(GridTemplate, auto_columns, 2 * POINTER, POINTER);
  FIELD(GridTemplate, auto_rows, 3 * POINTER, POINTER);
  FIELD(GridTemplate, areas, 4 * POINTER, POINTER);
  CHECK(sizeof(FlexarenaGridTemplate) == 5 * POINTER);

  FIELD(Track, start, 0, 4);
  FIELD(Track, end, 4, 4);
  CHECK(sizeof(FlexarenaTrack) == 8);

  FIELD(GridArea, column, 0, 4);
  FIELD(GridArea, row, 4, 4);
  FIELD(GridArea, column_count, 8, 4);
  FIELD(GridArea, row_count, 12, 4);

  FIELD(Label, id, 0, POINTER);
  FIELD(Label, text, POINTER, POINTER);
  CHECK(sizeof(FlexarenaGridArea) == 16);
}

static void signatures(void) {
  FUNCTION(flexarena_status_message, const char *, Enum);
  FUNCTION(flexarena_version, const char *, void);
  FUNCTION(flexarena_tree_new, Enum, size_t, Tree *);
  FUNCTION(flexarena_tree_new_fixed, Enum, size_t, Tree *);
  FUNCTION(flexarena_bytes_for, size_t, size_t);
  FUNCTION(flexarena_tree_new_with_style_limit, Enum, size_t, size_t, Tree *);
  FUNCTION(flexarena_tree_new_fixed_with_style_limit, Enum, size_t, size_t, Tree *);
  FUNCTION(flexarena_bytes_for_with_style_limit, size_t, size_t, size_t);
  FUNCTION(flexarena_tree_free, Enum, Tree);
  FUNCTION(flexarena_clear, Enum, Tree);
  FUNCTION(flexarena_reserve, Enum, Tree, size_t);
  FUNCTION(flexarena_reserve_children, Enum, Tree, Node, size_t);
  FUNCTION(flexarena_shrink_to_fit, Enum, Tree);
  FUNCTION(flexarena_get_capacity, Enum, Reader, size_t *);
  FUNCTION(flexarena_get_node_count, Enum, Reader, size_t *);
  FUNCTION(flexarena_set_rules, Enum, Tree, Enum);
  FUNCTION(flexarena_get_rules, Enum, Reader, Enum *);
  FUNCTION(flexarena_set_defaults, Enum, Tree, Enum);
  FUNCTION(flexarena_get_defaults, Enum, Reader, Enum *);
  FUNCTION(flexarena_set_rounding, Enum, Tree, float);
  FUNCTION(flexarena_get_rounding, Enum, Reader, float *);
  FUNCTION(flexarena_set_depth_limit, Enum, Tree, uint32_t);
  FUNCTION(flexarena_get_depth_limit, Enum, Reader, uint32_t *);
  FUNCTION(flexarena_insert, Enum, Tree, const FlexarenaDeclaration *, size_t, Node *);
  FUNCTION(flexarena_insert_with_children, Enum, Tree, const FlexarenaDeclaration *, size_t,
           const Node *, size_t, Node *);
  FUNCTION(flexarena_insert_measured, Enum, Tree, const FlexarenaDeclaration *, size_t, void *,
           Node *);
  FUNCTION(flexarena_append, Enum, Tree, Node, Node);
  FUNCTION(flexarena_insert_child, Enum, Tree, Node, size_t, Node);
  FUNCTION(flexarena_set_children, Enum, Tree, Node, const Node *, size_t);
  FUNCTION(flexarena_detach, Enum, Tree, Node);
  FUNCTION(flexarena_remove, Enum, Tree, Node);
  FUNCTION(flexarena_contains, Enum, Reader, Node, bool *);
  FUNCTION(flexarena_get_parent, Enum, Reader, Node, Node *);
  FUNCTION(flexarena_get_children, Enum, Reader, Node, Node *, size_t, size_t *);
  FUNCTION(flexarena_get_child_count, Enum, Reader, Node, size_t *);
  FUNCTION(flexarena_get_child_at, Enum, Reader, Node, size_t, Node *);
  FUNCTION(flexarena_get_roots, Enum, Reader, Node *, size_t, size_t *);
  FUNCTION(flexarena_set, Enum, Tree, Node, Enum, FlexarenaValue);
  FUNCTION(flexarena_get, Enum, Reader, Node, Enum, FlexarenaValue *);
  FUNCTION(flexarena_update_style, Enum, Tree, Node, const FlexarenaDeclaration *, size_t);
  FUNCTION(flexarena_set_style, Enum, Tree, Node, const FlexarenaDeclaration *, size_t);
  FUNCTION(flexarena_set_context, Enum, Tree, Node, void *);
  FUNCTION(flexarena_get_context, Enum, Reader, Node, void **);
  FUNCTION(flexarena_set_measured, Enum, Tree, Node, int);
  FUNCTION(flexarena_is_measured, Enum, Reader, Node, bool *);
  FUNCTION(flexarena_mark_dirty, Enum, Tree, Node);
  FUNCTION(flexarena_is_dirty, Enum, Reader, Node, bool *);
  FUNCTION(flexarena_compute, Enum, Tree, Node, float, float, const FlexarenaMeasurer *);
  FUNCTION(flexarena_compute_with_callbacks_sized, Enum, Tree, Node, float, float,
           const FlexarenaCallbacks *, size_t);
  FUNCTION(flexarena_compute_baseline, Enum, Tree, Node, Enum, const FlexarenaMeasurer *, float *);
  FUNCTION(flexarena_is_exact, Enum, Reader, Node, bool *);
  FUNCTION(flexarena_get_layout_sized, Enum, Reader, Node, FlexarenaLayout *, size_t);
  FUNCTION(flexarena_get_unrounded_layout_sized, Enum, Reader, Node, FlexarenaLayout *, size_t);
  FUNCTION(flexarena_get_absolute_position, Enum, Reader, Node, FlexarenaPoint *);
  FUNCTION(flexarena_get_changed, Enum, Reader, Node *, size_t, size_t *);
  FUNCTION(flexarena_get_outline, Enum, Reader, Node, char *, size_t, size_t *);
  FUNCTION(flexarena_walk_paint_order, Enum, Reader, Node,
           Enum (*)(void *, const FlexarenaPaintBox *), void *);
  FUNCTION(flexarena_walk_visible_boxes, Enum, Reader, Node, FlexarenaRect,
           Enum (*)(void *, const FlexarenaPaintBox *), void *);
  FUNCTION(flexarena_get_paint_box_sized, Enum, Reader, Node, FlexarenaPaintBox *, size_t);
  FUNCTION(flexarena_hit_test, Enum, Reader, Node, float, float, Node *);
  FUNCTION(flexarena_set_scroll_offset, Enum, Tree, Node, float, float);
  FUNCTION(flexarena_get_scroll_offset, Enum, Reader, Node, FlexarenaPoint *);
  FUNCTION(flexarena_scroll_by, Enum, Tree, Node, float, float, FlexarenaPoint *);
  FUNCTION(flexarena_get_scroll_range_sized, Enum, Reader, Node, FlexarenaScrollRange *, size_t);
  FUNCTION(flexarena_set_scroll_anchoring, Enum, Tree, Node, bool);
  FUNCTION(flexarena_get_moved, Enum, Reader, Node *, size_t, size_t *);
  FUNCTION(flexarena_clear_moved, Enum, Tree);
  FUNCTION(flexarena_set_transform, Enum, Tree, Node, const FlexarenaTransformStep *, size_t);
  FUNCTION(flexarena_get_untransformed_box_sized, Enum, Reader, Node, FlexarenaPaintBox *, size_t);
  FUNCTION(flexarena_to_local, Enum, Reader, Node, float, float, FlexarenaPoint *);
  FUNCTION(flexarena_get_clips, Enum, Reader, Node, FlexarenaBoxClip *, size_t, size_t *);
  FUNCTION(flexarena_set_anchor_sized, Enum, Tree, Node, const FlexarenaAnchor *, size_t);
  FUNCTION(flexarena_scroll_into_view, Enum, Tree, Node, Enum, Enum, const FlexarenaEdges *);
  FUNCTION(flexarena_nearest_in_direction, Enum, Reader, Node, Node, Enum,
           bool (*)(void *, Node, void *), void *, Node *);
  FUNCTION(flexarena_tree_new_with_room_sized, Enum, const FlexarenaRoom *, size_t, Tree *);
  FUNCTION(flexarena_bytes_for_room_sized, size_t, const FlexarenaRoom *, size_t);
  FUNCTION(flexarena_heap_bytes_sized, size_t, const FlexarenaRoom *, size_t);
  FUNCTION(flexarena_set_heap, FlexarenaStatus, void *, size_t);
  FUNCTION(flexarena_define_length, Enum, Tree, const char *, FlexarenaValue *);
  FUNCTION(flexarena_define_grid_line, Enum, Tree, const char *, FlexarenaValue *);
  FUNCTION(flexarena_define_grid_template, Enum, Tree, const FlexarenaGridTemplate *,
           FlexarenaValue *);
  FUNCTION(flexarena_get_definition_error, Enum, Reader, char *, size_t, size_t *);
  FUNCTION(flexarena_get_grid_columns, Enum, Reader, Node, FlexarenaTrack *, size_t, size_t *);
  FUNCTION(flexarena_get_grid_rows, Enum, Reader, Node, FlexarenaTrack *, size_t, size_t *);
  FUNCTION(flexarena_get_grid_area, Enum, Reader, Node, FlexarenaGridArea *);
  FUNCTION(flexarena_get_grid_cell_at, Enum, Reader, Node, float, float, FlexarenaGridArea *);
  FUNCTION(flexarena_insert_before, Enum, Tree, Node, Node);
  FUNCTION(flexarena_get_next_sibling, Enum, Reader, Node, Node *);
  FUNCTION(flexarena_get_previous_sibling, Enum, Reader, Node, Node *);
  FUNCTION(flexarena_get_child_index, Enum, Reader, Node, size_t *);
  FUNCTION(flexarena_retain, Enum, Tree, FlexarenaValue);
  FUNCTION(flexarena_release, Enum, Tree, FlexarenaValue);
  FUNCTION(flexarena_get_peak_room_sized, Enum, Reader, FlexarenaRoom *, size_t);
  FUNCTION(flexarena_reserve_frames_sized, Enum, Tree, const FlexarenaFrameRoom *, size_t);
  FUNCTION(flexarena_frame_heap_bytes_sized, size_t, const FlexarenaFrameRoom *, size_t);
  FUNCTION(flexarena_define_class, Enum, Tree, const FlexarenaDeclaration *, size_t, uint32_t *);
  FUNCTION(flexarena_begin_frame_sized, Enum, Tree, const FlexarenaInput *, size_t);
  FUNCTION(flexarena_end_frame_sized, Enum, Tree, const FlexarenaCallbacks *, size_t);
  FUNCTION(flexarena_get_frame_error, Enum, Reader, char *, size_t, size_t *);
  FUNCTION(flexarena_declare_sized, Node, Tree, const FlexarenaElement *, size_t, size_t, bool);
  FUNCTION(flexarena_close_element, Enum, Tree);
  FUNCTION(flexarena_open_row, bool, Tree, size_t *);
  FUNCTION(flexarena_peek_element, Node, Tree, const char *, uint64_t);
  FUNCTION(flexarena_current_element, Node, Tree);
  FUNCTION(flexarena_is_hovered, bool, Reader, Node);
  FUNCTION(flexarena_is_pressed, bool, Reader, Node);
  FUNCTION(flexarena_is_clicked, bool, Reader, Node);
  FUNCTION(flexarena_needs_another_frame, bool, Reader);
  FUNCTION(flexarena_get_last_box, Enum, Reader, Node, FlexarenaRect *);
  FUNCTION(flexarena_get_scrollbar, Enum, Reader, Node, FlexarenaScrollbar *);
  FUNCTION(flexarena_set_scrollbar, Enum, Tree, Node, float);
  FUNCTION(flexarena_scroll_to_row, Enum, Tree, Node, size_t);
  FUNCTION(flexarena_draw_frame, Enum, Reader, void (*)(void *, const FlexarenaItem *), void *);
  FUNCTION(flexarena_inspect, Enum, Tree, Node, float, float, const FlexarenaMeasurer *,
           void (*)(void *, Node, void *, FlexarenaLabel *), const char *);

  // These compile only while the callbacks have the same types.
  FlexarenaSize (*measure)(void *, const FlexarenaMeasureRequest *) = NULL;
  float (*baseline)(void *, const FlexarenaBaselineRequest *) = NULL;
  bool (*sizes)(void *, const FlexarenaIntrinsicSizesRequest *, FlexarenaIntrinsicSizes *) = NULL;
  (void)(FlexarenaMeasurer){measure, baseline, NULL};
  (void)(FlexarenaCallbacks){.intrinsic_sizes = sizes};
}

int main(void) {
  enum_values();
  struct_fields();
  signatures();
  return 0;
}
