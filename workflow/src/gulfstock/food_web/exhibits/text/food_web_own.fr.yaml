extends: food_web
title: "{stock}"
