version: 1
title: Best values of the stand-ins
about: >-
  The generated days that take the place of absent real ones, each with its best value and certified bound. They are
  held to the baseline, never to the paper.
kind: days
days: [SA1, SA2, SA3, SA4, SA5, SA6, SA7, SR1, SR2, SR3, SR4, SR5]
