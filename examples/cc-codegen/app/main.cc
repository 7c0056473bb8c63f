#include <cstdio>

#include "app/greeting.h"

int main() { std::fputs(reinterpret_cast<const char*>(greeting), stdout); }
