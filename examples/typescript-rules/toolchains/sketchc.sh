#!/bin/sh
# Stands for the Sketch compiler. Actions are never run, so it needs no body.
