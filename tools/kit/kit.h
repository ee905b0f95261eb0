// The assignment as students receive it: its rules, its files and its test cases.
#pragma once

#include "tools/kit/cases.h"        // loadCases
#include "tools/kit/code.h"         // the main program, the empty solver and the model solution
#include "tools/kit/deadline.h"     // parseDeadline
#include "tools/kit/large_cases.h"  // largeCases
#include "tools/kit/open.h"         // openKit
#include "tools/kit/settings.h"     // Settings, Policy, Edition and Points
#include "tools/kit/starter.h"      // writeStarter
