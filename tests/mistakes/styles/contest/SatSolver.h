// Recursive Tarjan in the style of programming contests: global arrays, macros and stdio.
#pragma once
#include <bits/stdc++.h>
using namespace std;

class SatSolver {
 public:
  SatSolver(string path);
  void Part1(string name);
  void Part2(string name);
  void Part3(string name);
};
