// What one contestant's folder holds, and the score that it must get. The
// outcomes are model-labelled.

/**
 * The files, the score without --judge (or with --judge luogu) and with --judge
 * contest, and what the row must name. "100!" has a reservation, and "-" is no score.
 * "100C" has a reservation if the judge is the contest, which takes no C.
 */
export const FOLDERS = [
  ["tree/tree.cpp paint/paint.cpp power/power.cpp", "100", "100", ""],
  ["tree.cpp paint.cpp power.cpp", "100", "100", ""],
  ["tree/tree.cpp tree.cpp", "100", "100", ""],
  ["tree/tree.cpp tree/backup/tree.cpp", "100", "100", ""],
  ["tree.cpp old/tree.cpp Tree.cpp", "100", "100", ""],
  ["Tree/Tree.cpp paint/paint.cpp", "100!", "0", "Tree.cpp"],
  ["tree/tree.cpp.cpp paint/paint.cpp", "100!", "0", "tree.cpp.cpp"],
  [
    "tree/未命名1.cpp paint/paint.cpp power/power.cpp",
    "100!",
    "0",
    "未命名1.cpp",
  ],
  ["tree/新建文件夹/tree.cpp paint/paint.cpp", "100!", "0", "新建文件夹"],
  ["power/tree.cpp paint/paint.cpp", "100!", "0", "power/tree.cpp"],
  [
    "again/tree/tree.cpp again/paint/paint.cpp",
    "100!",
    "0",
    "again/tree/tree.cpp",
  ],
  ["a.cpp", "100!", "0", "a.cpp"],
  ["tree/tree1.cpp tree/tree2.cpp", "-", "0", "tree2.cpp"],
  ["paint/paint.cpp", "0", "0", "tree.cpp"],
  ["paint/paint.cpp power/power.cpp lock/lock.cpp", "0", "0", "tree.cpp"],
  ["paint.cpp power.cpp", "0", "0", "tree.cpp"],
  ["tree/tree.cpp.txt paint/paint.cpp", "0", "0", "tree.cpp.txt"],
  ["tree/tree.py paint/paint.cpp", "-", "-", "tree.py"],
  ["notes.txt", "-", "-", "notes.txt"],
  ["li/tree/tree.cpp wu/paint/paint.cpp", "-", "-", "tinsel test"],
  ["li/tree.cpp wu/tree.cpp", "-", "-", "tinsel test"],
  ["P9119/P9119.cpp", "100!", "0", "P9119.cpp"],
  ["Project1/Project1.cpp", "100!", "0", "Project1.cpp"],
  ["P9119.cpp gen.cpp", "100!", "0", "P9119.cpp"],
  ["P9117/P9117.cpp P9118/P9118.cpp P9119/P9119.cpp", "100!", "0", "P9119.cpp"],
  ["P9119.cpp brute.cpp", "-", "0", "brute.cpp"],
  ["tree/P9119.cpp tree/gen.cpp", "100!", "0", "P9119.cpp"],
  ["tree/main.cpp tree/build/id.c tree/build/id.cpp", "100!", "0", "main.cpp"],
  ["tree/gen.cpp tree/spj.cpp", "-", "0", "spj.cpp"],
  ["tree.py P9119.cpp", "100!", "-", ""],
  ["tree/tree.c tree.py", "100C", "100C", ""],
  ["tree.c paint.cpp", "100C", "100C", ""],
  ["tree/Tree.cpp tree/brute.cpp", "100!", "0", "Tree.cpp"],
  ["tree/tree.cpp li/tree.cpp wu/tree.cpp", "100", "100", ""],
  ["tree/old/tree.cpp again/tree.cpp", "-", "0", "again/tree.cpp"],
  ["a.cpp .history/tree.cpp __MACOSX/tree.cpp", "100!", "0", "a.cpp"],
  ["zip/li/tree.cpp zip/wu/tree.cpp", "-", "-", "/zip --data"],
  ["tree.cpp.txt", "-", "-", "tree.cpp.txt"],
  ["Main.java", "-", "-", "Main.java"],
  [".keep", "-", "-", "no C or C++ source"],
];
