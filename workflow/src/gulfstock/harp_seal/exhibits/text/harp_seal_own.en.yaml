extends: seal
title: "{stock}"
